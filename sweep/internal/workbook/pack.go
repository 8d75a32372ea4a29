package workbook

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
)

// The parts that list a package's sheets.
const (
	typesPart     = "[Content_Types].xml"
	workbookPart  = "xl/workbook.xml"
	relationsPart = "xl/_rels/workbook.xml.rels"
)

// A definedName is one of Excel's own names for a range of a sheet, such as Print_Titles.
type definedName struct{ name, refersTo string }

func (t *tab) define(name string, ranges ...string) {
	for i := range ranges {
		ranges[i] = "'" + t.name + "'!" + ranges[i]
	}
	t.defined = append(t.defined, definedName{"_xlnm." + name, strings.Join(ranges, ",")})
}

// pack joins the sheets to the parts of the book's own file, and writes them in a fixed order.
func (b *Book) pack(w io.Writer) error {
	parts, err := partsOf(b.file)
	if err != nil {
		return err
	}
	b.takeSheets(parts)
	b.listSheets(parts)
	a := newArchive(w)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		if err := a.add(name, conform(name, parts[name])); err != nil {
			return err
		}
	}
	for i, t := range b.tabs {
		name := sheetPart(i + 1)
		if xml := conform(name, selected(t.xml, i == 0)); t.long == nil {
			err = a.add(name, xml)
		} else {
			err = a.addDeflated(name, func(write func(*piece) error) error { return t.long.deflate(xml, write) })
		}
		if err != nil {
			return err
		}
	}
	return a.Close()
}

// selected returns a sheet's XML with its tab selected or not. Each comes from a file in which it may have been the
// first, and Excel applies an edit to all the sheets that are selected.
func selected(xml []byte, on bool) []byte {
	const view, mark = "<sheetView ", `tabSelected="true" `
	before, rest, _ := bytes.Cut(xml, []byte(view))
	attributes, after, _ := bytes.Cut(rest, []byte(">"))
	attributes = bytes.Replace(attributes, []byte(mark), nil, 1)
	if on {
		attributes = append([]byte(mark), attributes...)
	}
	return slices.Concat(before, []byte(view), attributes, []byte(">"), after)
}

// takeSheets moves the sheets of the book's own file to their tabs, and renumbers their links to their drawings.
func (b *Book) takeSheets(parts map[string][]byte) {
	relations := func(sheet string) string { return "xl/worksheets/_rels/" + path.Base(sheet) + ".rels" }
	own := maps.Clone(parts)
	maps.DeleteFunc(parts, func(name string, _ []byte) bool { return strings.HasPrefix(name, "xl/worksheets/") })
	for i, t := range b.tabs {
		if t.source != "" {
			t.xml, parts[relations(sheetPart(i+1))] = own[t.source], own[relations(t.source)]
		}
	}
}

var (
	ownSheets = regexp.MustCompile(`<(?:Override|Relationship) [^>]*worksheets/[^>]*></\w+>`)
	sheetList = regexp.MustCompile(`<sheets>.*</sheets>`)
)

// listSheets puts the book's sheets in the place of those that its own file lists.
func (b *Book) listSheets(parts map[string][]byte) {
	const (
		sheetType     = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
		sheetRelation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"
	)
	var types, relations, sheets, names strings.Builder
	for i, t := range b.tabs {
		n, state := i+1, ""
		if t.hidden {
			state = ` state="hidden"`
		}
		fmt.Fprintf(&types, `<Override PartName="/%s" ContentType="%s"></Override>`, sheetPart(n), sheetType)
		fmt.Fprintf(&relations, `<Relationship Id="rId%d" Type="%s" Target="worksheets/sheet%d.xml"></Relationship>`,
			sheetIDs+n, sheetRelation, n)
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d"%s r:id="rId%d"></sheet>`,
			html.EscapeString(t.name), n, state, sheetIDs+n)
		for _, d := range t.defined {
			fmt.Fprintf(&names, `<definedName name="%s" localSheetId="%d" hidden="%t">%s</definedName>`,
				d.name, i, d.name == "_xlnm."+filterName, html.EscapeString(d.refersTo))
		}
	}
	replaceSheets := func(part, end, entries string) {
		parts[part] = bytes.Replace(ownSheets.ReplaceAll(parts[part], nil), []byte(end), []byte(entries+end), 1)
	}
	replaceSheets(typesPart, "</Types>", types.String())
	replaceSheets(relationsPart, "</Relationships>", relations.String())
	list := "<sheets>" + sheets.String() + "</sheets>"
	if names.Len() > 0 {
		list += "<definedNames>" + names.String() + "</definedNames>"
	}
	parts[workbookPart] = sheetList.ReplaceAllLiteral(parts[workbookPart], []byte(list))
}

// sheetIDs is past the numbers that excelize gives the workbook's other relations.
const sheetIDs = 100
