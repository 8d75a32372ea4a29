package compare

import "testing"

func TestDecimalAgreesWithParse(t *testing.T) {
	for _, text := range []string{"0", "4.6", "007", "123456.789012", "0.1"} {
		if fast, slow := Decimal(text, '.'), Parse(text); !fast.Numeric || fast.Low != slow.Low {
			t.Errorf("%s: %v against %v", text, fast, slow)
		}
	}
	for _, text := range []string{"", ".5", "5.", "1.2.3", "-1", "1e3", "1,5"} {
		if Decimal(text, '.').Numeric {
			t.Errorf("%q is taken for plain digits", text)
		}
	}
}

func TestTagsThatAreOneName(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"P1", "p1"}: true, {"4.0", "4"}: true, {"3,1", "3.1"}: true, {"3/14/2025", "2025-03-14"}: true,
		{"3.1", "3.10"}: false, {"007", "7"}: false,
	} {
		if got := Tag(pair[0]) == Tag(pair[1]); got != want {
			t.Errorf("%q are one name: %v", pair, got)
		}
	}
}
