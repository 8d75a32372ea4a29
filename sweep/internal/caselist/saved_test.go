package caselist_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/spec"
)

const sites = `station,size,dr,soil,depth_m
Café,8,11,medium,1.5
B,12,13.5,dense,1.75
C,18,17,dense,2
D,24,11,medium,2.25
E,4,9,dense,1.2
F,6,21,medium,1.35
G,10,11,dense,3
H,14,17,medium,2.5
I,16,13.5,dense,1.8
J,20,11,medium,3.125
`

func parseList(content []byte, more string) (*spec.Spec, error) {
	text := "version: 1\nmodel: anchor-block\nset: {series: DIPS, zone: cold}\ngrid:\n  site: {file: sites.csv" + more + "}"
	return spec.Parse(spec.Source{Path: "s.yaml", Text: []byte(text), Lists: map[string][]byte{"sites.csv": content}}, models.All())
}

// workbook returns the sites on a second sheet, after edit has had its way with it.
func workbook(t testing.TB, asText bool, edit func(*excelize.File) error) string {
	t.Helper()
	f := excelize.NewFile()
	_, err := f.NewSheet("Sites")
	err = errors.Join(err, f.SetCellStr("Sheet1", "A1", "Cover page"))
	for r, line := range strings.Fields(sites) {
		for c, text := range strings.Split(line, ",") {
			at := fmt.Sprintf("%c%d", 'A'+c, r+1)
			if v, notNumber := strconv.ParseFloat(text, 64); notNumber == nil && !asText {
				err = errors.Join(err, f.SetCellFloat("Sites", at, v, -1, 64))
			} else {
				err = errors.Join(err, f.SetCellStr("Sites", at, text))
			}
		}
	}
	if edit != nil {
		err = errors.Join(err, edit(f))
	}
	var content bytes.Buffer
	if err := errors.Join(err, f.Write(&content), f.Close()); err != nil {
		t.Fatal(err)
	}
	return content.String()
}

func savedForms(t testing.TB) map[string]string {
	encoded := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(sites)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	replaced := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(sites) }
	return map[string]string{
		"BOM and CRLF":    "\ufeff" + replaced("\n", "\r\n"),
		"UTF-16":          encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16, no mark": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Windows-1252":    encoded(charmap.Windows1252),
		"decimal commas":  replaced(",", ";", ".", ","),
		"tabs":            replaced(",", "\t"),
		"title":           "Main Street, phase 2\n\n" + sites,
		"empty rows":      replaced("\n", "\n,,,,\n\n"),
		"stray spaces":    replaced(",", " , ", "\n", "\u00a0\n"),
		"headings":        replaced("depth_m", "Depth (m)", "dr,", "Dimension Ratio,", "size", "SIZE"),
		"spoken values":   regexp.MustCompile(`(?m)^(\pL+),(\d+),`).ReplaceAllString(replaced("medium", "Medium dense"), `$1,$2",DR `),
		"workbook":        workbook(t, false, nil),
		"numbers as text": workbook(t, true, nil),
	}
}

func TestListAsPeopleSaveIt(t *testing.T) {
	want, err := parseList([]byte(sites), "")
	if err != nil || !strings.HasSuffix(cases(want.Grid), "size=20 dr=11 zone=cold depth=3.125m soil=medium") {
		t.Fatalf("the clean list is misread (%v)", err)
	}
	for form, content := range savedForms(t) {
		got, err := parseList([]byte(content), "")
		if err != nil {
			t.Errorf("%s: %v", form, err)
		} else if station := got.Grid.Axes[0].Fields[0].Labels[0]; cases(got.Grid) != cases(want.Grid) || station != "Café" {
			t.Errorf("%s: the first station is %q, and the cases are\n%s", form, station, cases(got.Grid))
		}
	}
}

func TestCodePageIsNamedOrWarnedOf(t *testing.T) {
	content := []byte(strings.Replace(sites, "Café", "\xcc\xee\xf1\xf2", 1))
	if s, err := parseList(content, ""); err != nil || len(s.Warnings) != 1 {
		t.Errorf("a guessed code page gives no warning (%v)", err)
	}
	if s, err := parseList(content, ", encoding: windows-1251"); err != nil || s.Warnings != nil || s.Grid.Axes[0].Fields[0].Labels[0] != "Мост" {
		t.Errorf("a named code page is not used (%v)", err)
	}
}

func zipBomb(t *testing.T) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	part, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate, CompressedSize64: 1, UncompressedSize64: 1 << 31})
	if err == nil {
		_, err = io.WriteString(part, "x")
	}
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestAmbiguousListsAreRefused(t *testing.T) {
	const header = "size,dr,soil,depth,restraint_capacity\n"
	edited := func(edit func(*excelize.File) error) string { return workbook(t, false, edit) }
	for content, want := range map[string]string{
		header + `8,11,dense,4,"1,234"`:          `sites.csv:2:5: row 2, column E (restraint_capacity): "1,234" is ambiguous`,
		header + "8,11,dense,4-May,9000":         `row 2, column D (depth): "4-May" looks like a date`,
		header + "8,11,dense,3/4/2024,9000":      "looks like a date",
		header + "8,11,dense,4,9000\n8,,dense,4": "row 3, column B (dr): the cell is blank",
		header + "8,11,dense,4,5,9000":           "stands under no heading",
		header + "8,11,dens,4,9000":              `did you mean "dense"?`,
		header:                                   "no row below the header",
		"size,dr,soil,dpeth\n8,11,dense,4":       `"dpeth" is nearly the input depth`,
		"size,dr,soil,depth (psi)\n8,11,dense,4": `"psi" is not a unit of depth`,
		"size,dr,soil,depth,depth_m\n8,9,dense":  "a second column for depth",
		"PK\x03\x04 but no workbook":             "cannot be read as an xlsx workbook",
		zipBomb(t):                               "up to 256 MB unzipped",

		header + strings.Repeat("8\n", 250_001): "over 250,000 rows",

		edited(func(f *excelize.File) error {
			return errors.Join(f.SetCellValue("Sites", "E3", nil), f.SetCellFormula("Sites", "E3", "E2+1"))
		}): "sites.csv[Sites]:3:5: row 3, column E (depth_m): the formula has no stored value",
		edited(func(f *excelize.File) error {
			return f.SetCellValue("Sites", "E3", time.Date(2024, 5, 1, 0, 0, 0, 0, time.UTC))
		}): "row 3, column E (depth_m): the cell holds a date",
		edited(func(f *excelize.File) error { return f.SetCellStr("Sheet1", "A2", "depth") }): "could be on any of the sheets Sheet1, Sites",
	} {
		if _, err := parseList([]byte(content), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.70q:\ngot  %v\nwant %s", content, err, want)
		}
	}
}

func FuzzList(f *testing.F) {
	for _, content := range savedForms(f) {
		f.Add([]byte(content))
	}
	f.Fuzz(checkList)
}

// A changed byte of a workbook only spoils its checksum, so this changes a sheet's XML and packs it again.
func FuzzSheet(f *testing.F) {
	const name = "xl/worksheets/sheet2.xml"
	book := workbook(f, false, nil)
	parts, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	if err != nil {
		f.Fatal(err)
	}
	seed, err := fs.ReadFile(parts, name)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(seed)
	f.Fuzz(func(t *testing.T, sheet []byte) {
		var packed bytes.Buffer
		archive := zip.NewWriter(&packed)
		w, err := archive.Create(name)
		if err == nil {
			_, err = w.Write(sheet)
		}
		for _, part := range parts.File {
			if part.Name != name {
				err = errors.Join(err, archive.Copy(part))
			}
		}
		if err := errors.Join(err, archive.Close()); err != nil {
			t.Fatal(err)
		}
		checkList(t, packed.Bytes())
	})
}

// checkList fails unless a list is refused with a place, or gives cases that can be solved.
func checkList(t *testing.T, content []byte) {
	s, err := parseList(content, "")
	if err != nil {
		if !strings.HasPrefix(err.Error(), "sites.csv") && !strings.HasPrefix(err.Error(), "s.yaml:") {
			t.Errorf("the error has no place: %v", err)
		}
		return
	}
	for at := range s.Grid.All() {
		c, err := s.Grid.Case(at)
		if err == nil {
			_, err = c.Solve(nil)
		}
		if err != nil {
			t.Errorf("row %d is accepted, but: %v", at[0], err)
		}
	}
}
