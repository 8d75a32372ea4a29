package workbook

import (
	"bytes"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A patch corrects something in what excelize writes.
type patch struct {
	parts string // the start of their names
	wrong *regexp.Regexp
	right string
}

func newPatch(parts, wrong, right string) patch {
	return patch{parts, regexp.MustCompile(wrong), right}
}

var patches = []patch{
	// These declare Excel's extensions, of which no part uses any.
	newPatch("xl/workbook.xml", ` mc:Ignorable="[^"]*"`, ""),
	newPatch("xl/styles.xml", ` (?:mc:Ignorable|xr:uid)="[^"]*"`, ""),
	// The schema does not allow these on a scatter chart's X axis, which is no axis of categories.
	newPatch("xl/charts/", `<(?:auto|lblAlgn|lblOffset|noMultiLvlLbl) [^>]*></\w+>`, ""),
	// Read as text, X values would be plotted at 1, 2, 3 and so on.
	newPatch("xl/charts/", `<xVal><strRef>(.*?)</strRef>`, "<xVal><numRef>$1</numRef>"),
	newPatch("xl/charts/", `<crossBetween val="between">`, `<crossBetween val="midCat">`),
	// This turns the title of the Y axis level again.
	newPatch("xl/charts/", `<txPr><a:bodyPr [^>]*></a:bodyPr><a:p></a:p></txPr></title>`, "</title>"),
	// The template's author and dates are not the user's.
	newPatch("docProps/core.xml", `<dc:creator>xuri</dc:creator>|<dcterms:(?:created|modified) .*?</dcterms:\w+>`, ""),
}

const sheetRoot = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"` +
	` xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">`

// WriteConformed writes a file that excelize has made whole, as the schemas want it and with the same bytes every time.
func WriteConformed(w io.Writer, f *excelize.File) error {
	parts, err := partsOf(f)
	if err != nil {
		return err
	}
	a := newArchive(w)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		if err := a.add(name, conform(name, parts[name])); err != nil {
			return err
		}
	}
	return a.Close()
}

// conform returns a part as the schemas of ISO/IEC 29500 want it.
func conform(name string, part []byte) []byte {
	if before, root, ok := bytes.Cut(part, []byte("<worksheet ")); ok && strings.HasPrefix(name, "xl/worksheets/") {
		_, after, _ := bytes.Cut(root, []byte(">"))
		return bytes.Join([][]byte{before, after}, []byte(sheetRoot))
	}
	for _, p := range patches {
		if strings.HasPrefix(name, p.parts) {
			part = p.wrong.ReplaceAll(part, []byte(p.right))
		}
	}
	if name == typesPart {
		return sortedTypes(part)
	}
	return part
}

var typeEntry = regexp.MustCompile(`<(?:Default|Override) [^>]*></(?:Default|Override)>`)

// sortedTypes puts the list of types in order. Excelize leaves that to chance, and a run must give the same bytes.
func sortedTypes(part []byte) []byte {
	entries := typeEntry.FindAll(part, -1)
	slices.SortFunc(entries, bytes.Compare)
	return typeEntry.ReplaceAllFunc(part, func([]byte) (entry []byte) {
		entry, entries = entries[0], entries[1:]
		return entry
	})
}
