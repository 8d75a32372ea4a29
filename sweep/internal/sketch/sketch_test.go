package sketch

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

func beam(callout string) *Picture {
	f := calc.Figure{
		Shapes:     []calc.Shape{{Material: calc.Concrete, Width: 3, Height: 1}},
		Dimensions: []calc.Dimension{{Side: calc.Below, To: 3, Spaces: 4, Unit: units.In}, {Side: calc.Left, To: 1, Symbol: "Hb", Unit: units.Ft}},
	}
	f.Call(calc.Point{X: 1}, "", callout)
	return Draw(f, Valued(units.Quantity.String, func(l calc.Line) string { return l.Text }), Room{Width: 200, Height: 200})
}

func TestSVGIsWellFormedWhateverItsText(t *testing.T) {
	var file strings.Builder
	if err := beam("<a>&\x01").WriteSVG(&file, `"`); err != nil {
		t.Fatal(err)
	}
	var texts string
	for d := xml.NewDecoder(strings.NewReader(file.String())); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			texts += string(text)
		}
	}
	if want := "Hb = 1 ft4 at 9 in.<a>& \n"; texts != want {
		t.Errorf("the texts are %q, want %q", texts, want)
	}
}

func TestDXFIsAtFullSize(t *testing.T) {
	for system, width := range map[units.System]string{units.US: "36.0000", units.SI: "914.4000"} {
		var file strings.Builder
		if err := beam("").WriteDXF(&file, system); err != nil || !strings.Contains(file.String(), "VERTEX\r\n8\r\nCONCRETE\r\n10\r\n"+width+"\r\n") {
			t.Errorf("no corner at %s: %v", width, err)
		}
	}
}

func TestDXFTextHasNoCodes(t *testing.T) {
	for text, want := range map[string]string{
		"5% at 90°": "5% at 90%%d", "%%c": "%%%%%%c", `\P^J`: `\U+005CP^ J`, "a\nb": "a?b", "Mühle 9ᵃ": `M\U+00FChle 9 (a)`,
	} {
		if got := dxfText(text); got != want {
			t.Errorf("%q is written %q, want %q", text, got, want)
		}
	}
}

func TestWrapBreaksOnlyAWordThatIsTooLong(t *testing.T) {
	if got := wrap("ab cd e fghijkl m", 5); !slices.Equal(got, []string{"ab cd", "e", "fghij", "kl m"}) {
		t.Errorf("%q", got)
	}
}
