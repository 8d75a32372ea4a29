package tabular_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// rowsOf returns a file's header and rows as "a|b; 1|2".
func rowsOf(content string) (string, error) {
	isHeading := func(cell string) bool { return cell == "mark" || cell == "load" }
	r, err := tabular.Open("f", strings.NewReader(content), tabular.Options{Known: isHeading})
	if err != nil {
		return "", err
	}
	rows := strings.Join(r.Header, "|")
	for {
		row, err := r.NextRow()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return "", err
		}
		rows += "; " + strings.Join(row.Texts, "|")
	}
}

func TestCSVInItsManyForms(t *testing.T) {
	for content, want := range map[string]string{
		"\ufeffmark,load\r\nA,5\r\n":                   "mark|load; A|5",
		"mark;load\rA;1,5\r":                           "mark|load; A|1,5",
		"North, phase 2, by hand\n\nmark\tload\nA\t5":  "mark|load; A|5",
		"mark|load\n , \u00a0|\n|\n A |5":              "mark|load; ,|; A|5",
		"mark,load\nCaf\xe9,8\"":                       "mark|load; Café|8\"",
		"\xff\xfel\x00o\x00a\x00d\x00\n\x005\x00":      "load; 5",
		"mark,load\n" + tabular.Line("=A1", "-5"):      "mark|load; =A1|-5",
		"mark,load\n" + tabular.Line("a,\"b\"", "'=x"): "mark|load; a,\"b\"|'=x",
	} {
		if got, err := rowsOf(content); err != nil || got != want {
			t.Errorf("%q:\ngot  %q (%v)\nwant %q", content, got, err, want)
		}
	}
}

func TestFileThatIsNoTableIsNamed(t *testing.T) {
	for content, want := range map[string]string{
		"":                       "the file is empty",
		"\xd0\xcf\x11\xe0 more":  "an old .xls workbook",
		"%PDF-1.7\n\x00":         "not a text file",
		"mark,load\n\"A,5\nB,6":  "row 2, column A: a quotation mark is not closed",
		"PK\x03\x04 and no more": "cannot be read as an xlsx workbook",
	} {
		if _, err := rowsOf(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func TestOtherNumbersSettleTheDecimalMark(t *testing.T) {
	for _, test := range []struct{ seen, cell, want string }{
		{"", "1,234", "ambiguous"},
		{"2.5", "1,234", "1234"},
		{"2,5", "1,234", "1.234"},
		{"2,5", "1.234", "1234"},
		{"", "1 234,5 kN", "1234.5 kN"},
		{"", "DR 13,5", "DR 13.5"},
		{"", "3/4", "3/4"},
		{"", "4-May", "looks like a date"},
	} {
		var n tabular.Notation
		n.Observe(test.seen)
		got, err := n.Plain(test.cell)
		if (err == nil && got != test.want) || (err != nil && !strings.Contains(err.Error(), test.want)) {
			t.Errorf("after %q, %q gives %q (%v), want %q", test.seen, test.cell, got, err, test.want)
		}
	}
}

func TestTextIsNeverWrittenAsAFormula(t *testing.T) {
	got := tabular.ExcelSemicolon.Header("ID", "=1+1", "-1,5", "@x", "a;b")
	if want := "\ufeffID;'=1+1;-1,5;'@x;\"a;b\""; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
