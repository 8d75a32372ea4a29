package judge

import (
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/blockfence"
	"github.com/designtab/designtab/sweep/internal/compare"
)

func TestAGivenPartOfTheDesignIsWeighedByItsSafeSide(t *testing.T) {
	inputs := blockfence.Model().Inputs()
	i, err := inputs.Find("post_bar")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		was, is string
		safe    engine.Direction
		want    Kind
	}{
		{"5", "4", engine.Higher, LessConservative},
		{"4", "5", engine.Higher, MoreConservative},
		{"4", "5", engine.Lower, LessConservative},
		{"4", "5", engine.Neutral, NotChecked},
		{"", "4", engine.Higher, LessConservative},
		{"5", "", engine.Higher, Neutral},
	} {
		in := inputs[i]
		in.Safe = c.safe
		if got := weighBuilt(&in, compare.Parse(c.was), compare.Parse(c.is)); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestAStatusIsUnsafeOnlyIfItNowPasses(t *testing.T) {
	for statuses, want := range map[[2]string]Kind{
		{"fails", "OK"}: LessConservative, {"ok", "no-solution"}: MoreConservative,
		{"fails", "out-of-range"}: Neutral, {"ok", "fine"}: NotChecked,
	} {
		if got := weighStatus(statuses[0], statuses[1]); got != want {
			t.Errorf("%q: got %v, want %v", statuses, got, want)
		}
	}
}

func TestARewordingQuotesOnlyWhatChanged(t *testing.T) {
	const was, is = "one two three four five six seven eight nine", "one two three four 5 six seven eight nine"
	if got, want := rewording(was, is), `from "… two three four five six seven eight …" to "… two three four 5 six seven eight …"`; got != want {
		t.Errorf("got %s", got)
	}
	if got := rewording(was, "something else altogether"); got != "" {
		t.Errorf("an unrelated text is taken for a rewording: %s", got)
	}
}
