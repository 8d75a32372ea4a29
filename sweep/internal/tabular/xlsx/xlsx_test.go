package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

// pack returns a workbook of one sheet. Its style 1 is a date, and its style 2 is struck through.
func pack(t testing.TB, properties, shared, sheet string) []byte {
	t.Helper()
	var content bytes.Buffer
	archive := zip.NewWriter(&content)
	for name, text := range map[string]string{
		"_rels/.rels":     `<R><Relationship Id="1" Type="x/officeDocument" Target="/xl/workbook.xml"/></R>`,
		"xl/workbook.xml": `<workbook>` + properties + `<sheets><sheet name="S" r:id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<R><Relationship Id="1" Type="x/worksheet" Target="s.xml"/>
			<Relationship Id="2" Type="x/styles" Target="y.xml"/><Relationship Id="3" Type="x/sharedStrings" Target="t.xml"/></R>`,
		"xl/y.xml": `<s><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId="14"/><xf fontId="1"/></cellXfs></s>`,
		"xl/t.xml": "<sst>" + shared + "</sst>",
		"xl/s.xml": "<worksheet>" + sheet + "</worksheet>",
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, text)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return content.Bytes()
}

// each passes on every row of a workbook's first sheet.
func each(content []byte, merged bool, visit func(*Book, Row)) error {
	b, err := Open(bytes.NewReader(content), int64(len(content)), 1<<30)
	if err != nil {
		return err
	}
	rows, err := b.Rows(b.Sheets[0], merged)
	for err == nil {
		var row Row
		if row, err = rows.Next(); err == nil {
			visit(b, row)
		}
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

// transcribe returns a sheet as "a|b; c|d", with a sign after each cell that is not plain text.
func transcribe(content []byte) (string, error) {
	var rows []string
	err := each(content, true, func(b *Book, row Row) {
		var cells []string
		for i, c := range row.Cells {
			text := row.Texts[i]
			if c.Kind == Date {
				text = b.ISO(text)
			}
			text += []string{"", ":n", ":d", ":b", ":e", ":?"}[c.Kind]
			cells = append(cells, text+map[Marks]string{Struck: "~", PartlyStruck: "~~", Continued: "^", Aggregate: "Σ"}[c.Marks])
		}
		rows = append(rows, strings.Join(cells, "|"))
	})
	return strings.Join(rows, "; "), err
}

func TestCells(t *testing.T) {
	const shared = `<si><t>a &amp; b_x000A_</t><rPh><t>guide</t></rPh></si>
		<si><r><t>150</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></si>
		<si><r><t>500</t></r><r><rPr><b/></rPr><t>800</t></r></si><si/>`
	for _, test := range []struct{ properties, cells, want string }{
		{"", `<c r="A1"><v>-1.5</v></c><c r="C1" t="inlineStr"><is><t>x</t></is></c><c r="Z1" s="1"/>`, "-1.5:n||x"},
		{"", `<x:c t='n' s="" > <x:v>1E-3</x:v> </x:c><!-- <c> --><c t="str"><v><![CDATA[<a>]]>b</v></c>`, "1E-3:n|<a>b"},
		{"", `<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c><c t="s"><v>3</v></c>`, "a & b\n|150¹|500800"},
		{"", `<c s="2" t="s"><v>2</v></c><c s="2"><v>5</v></c>`, "800~~|5:n~"},
		{"", `<c t="b"><v>1</v></c><c t="e"><v>#REF!</v></c><c><v>NaN</v></c>`, "1:b|#REF!:e|NaN"},
		{"", `<c t="b"><v>false</v></c><c t="b"><v>TRUE</v></c><c t="b"><v>2</v></c><c t="b"><v>no</v></c>`, "0:b|1:b|2:e|no:e"},
		{"", `<c t="str"><v>_xD83D__xDE00__x005F_x0041_</v></c>`, "😀_x0041_"},
		{"", `<c s="1"><v>45730</v></c><c s="1"><v>45730.5</v></c>`, "2025-03-14:d|2025-03-14 12:00:00:d"},
		{`<workbookPr date1904="1"/>`, `<c s="1"><v>44268</v></c>`, "2025-03-14:d"},
		{"", `<c><f>1</f></c><c><f>2</f><v/></c><c t="str"><f>3</f><v></v></c><c><f>0</f><v>0</v></c>`, "=1:?|=2:?||0:n"},
		{`<calcPr fullCalcOnLoad="1"/>`, `<c><f>2*2</f><v>0</v></c><c><f>2*2</f><v>4</v></c>`, "=2*2:?|4:n"},
		{"", `<c><f>SUM(A1:A9)</f><v>1</v></c><c><f>SUM(C1:D1)</f><v>2</v></c>`, "1:nΣ|2:n"},
	} {
		got, err := transcribe(pack(t, test.properties, shared, "<sheetData><row>"+test.cells+"</row></sheetData>"))
		if err != nil || got != test.want {
			t.Errorf("%s:\ngot  %q (%v)\nwant %q", test.cells, got, err, test.want)
		}
	}
}

func TestMergedRangeGivesItsValueToEveryRowThatHasAnything(t *testing.T) {
	got, err := transcribe(pack(t, "", "", `<sheetData><row><c><v>1</v></c><c t="str"><v>end</v></c><c><v>9</v></c></row>
		<row><c><v>2</v></c></row><row/><row><c><v>3</v></c></row></sheetData><mergeCells><mergeCell ref="B1:C3"/></mergeCells>`))
	if want := "1:n|end|; 2:n|end^; ; 3:n"; err != nil || got != want {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}
}

func TestDamageIsNeverABlank(t *testing.T) {
	for _, sheet := range []string{
		``, `<sheetData><row><c><v>1</v></c>`, `<sheetData><row><c><v>1</v></c></row>`,
		`<sheetData><row><c t="s"><v>7</v></c></row></sheetData>`,
		`<sheetData><row r="2"/><row r="2"/></sheetData>`,
		`<sheetData><row><c r="B1"><v>1</v></c><c r="B1"><v>2</v></c></row></sheetData>`,
		`<sheetData><row><c><v>1</v></row><row><c><v>2</v></c></row></sheetData>`,
	} {
		if got, err := transcribe(pack(t, "", "", sheet)); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Errorf("%s reads as %q (%v)", sheet, got, err)
		}
	}
}

func longSheet(t testing.TB, rows int) []byte {
	var sheet strings.Builder
	for r := 1; r <= rows; r++ {
		fmt.Fprintf(&sheet, `<row r="%d"><c r="A%[1]d" t="inlineStr"><is><t>P%[1]d</t></is></c>`, r)
		for c := 1; c < 20; c++ {
			fmt.Fprintf(&sheet, `<c r="%s%d" s="0"><v>%d.5</v></c>`, ColumnName(c), r, r%(7*c))
		}
		sheet.WriteString("</row>")
	}
	return pack(t, "", "", "<sheetData>"+sheet.String()+"</sheetData>")
}

func TestCellsAcrossTheEdgesOfTheWindow(t *testing.T) {
	count := 0
	err := each(longSheet(t, 5000), true, func(_ *Book, row Row) {
		count++
		for c := range 20 {
			want := fmt.Sprintf("P%d", count)
			if c > 0 {
				want = fmt.Sprintf("%d.5", count%(7*c))
			}
			if row.Texts[c] != want {
				t.Fatalf("row %d has %q, want %q", count, row.Texts[c], want)
			}
		}
	})
	if err != nil || count != 5000 {
		t.Errorf("read %d rows (%v)", count, err)
	}
}

func BenchmarkRows(b *testing.B) {
	content := longSheet(b, 50_000)
	for b.Loop() {
		if err := each(content, false, func(*Book, Row) {}); err != nil {
			b.Fatal(err)
		}
	}
}

func TestShown(t *testing.T) {
	for _, test := range []struct{ code, stored, want string }{
		{"General", "0.30000000000000004", "0.3"},
		{"0+00.00", "1325.5", "13+25.50"},
		{`0\+00`, "25", "0+25"},
		{`"STA "#"+"00.0`, "101325.55", "STA 1013+25.6"},
		{`0.0" kN"`, "4.5", "4.5 kN"},
		{`General\"`, "8", `8"`},
		{"#,##0.00", "-1234567.005", "-1,234,567.01"},
		{"000", "7", "007"},
		{"#.##", "0.5", "0.5"},
		{"#.##", "7", "7"},
		{"0.0%", "0.255", "25.5%"},
		{`0.0,"k"`, "4500", "4.5k"},
		{`_($* #,##0_);[Red]\(#,##0\);"-"`, "-1200", "(1,200)"},
		{`0;-0;"-"`, "0", "-"},
		{`[>=1000]0.0," kip";0" lb"`, "900", "900 lb"},
		{";;;", "5", ""},
		{"0.0'", "3.5", "3.5'"},
		{"0,,", "4500000", "5"},
		{"0 kPa", "7", "7 kPa"},
		{"# ?/?", "3.5", "3 1/2"},
		{"yyyy-mm-dd", "45730", "2025-03-14"},
	} {
		b := &Book{styles: []style{{format: parseFormat(test.code)}}}
		if got := b.Shown(test.stored, Cell{Kind: Number}); got != test.want {
			t.Errorf("%s in the format %s shows as %q, want %q", test.stored, test.code, got, test.want)
		}
	}
}

// Whatever a format's code is, a positive number that it shows in plain digits keeps its first digit.
func TestRandomFormats(t *testing.T) {
	words := strings.Fields(`0 # ? . , ; % " \ _ * [ ] [>1] [$ General E+ / /8 @ + é x`)
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		code := ""
		for range random.IntN(7) {
			code += words[random.IntN(len(words))]
		}
		b, c := &Book{styles: []style{{format: parseFormat(code)}}}, Cell{Kind: Number}
		if s, _ := b.styles[0].format.section(1234); s.fraction || s.exponent || s.thousands > 0 {
			continue
		}
		b.Shown("-1e308", c)
		if shown := b.Shown("1234", c); b.Formatted("1234", c).Digits && !strings.Contains(shown, "1") {
			t.Errorf("the format %s shows 1234 as %q", code, shown)
		}
	}
}

func TestDatesAreShownHoweverTheyAreStored(t *testing.T) {
	for _, test := range []struct {
		format       *format
		stored, want string
	}{
		{builtIn(14), "45720", "3/4/2025"},
		{builtIn(22), "45720.5", "3/4/2025 12:00"},
		{builtIn(31), "45720", "2025-03-04"},
		{builtIn(46), "3.25", "78:00:00"},
		{builtIn(14), "2025-03-04T00:00:00", "3/4/2025"},
		{builtIn(0), "2025-03-04T00:00:00Z", "2025-03-04"},
		{builtIn(20), "18:30:00", "18:30"},
		{parseFormat("d-mmm-yy h:mm"), "2025-03-04T08:30:00.000-05:00", "4-Mar-25 8:30"},
	} {
		b := &Book{styles: []style{{format: test.format}}}
		if got := b.Shown(test.stored, Cell{Kind: Date}); got != test.want {
			t.Errorf("%s in the format %v shows as %q, want %q", test.stored, test.format, got, test.want)
		}
	}
}
