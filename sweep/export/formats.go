package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/drawing"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/spec"
)

// Formats says which kinds of file a run writes. run.json is always written.
type Formats struct {
	CSV  bool `json:"csv"`
	XLSX bool `json:"xlsx"`
	HTML bool `json:"html"`
	PDF  bool `json:"pdf,omitempty"` // the catalog, printed by a browser; see package pdf
}

// runFormats are the formats of a run, in the order in which they are written. Each has a field in Formats.
var runFormats = []runFormat{
	{name: "csv", field: func(f *Formats) *bool { return &f.CSV }, write: writeCSV, file: manifest.CasesFile},
	{name: "xlsx", field: func(f *Formats) *bool { return &f.XLSX }, write: writeWorkbook, check: checkWorkbook},
	{name: "html", field: func(f *Formats) *bool { return &f.HTML }, write: writeCatalog},
	{name: "pdf", field: func(f *Formats) *bool { return &f.PDF }, write: printCatalog, check: checkBrowser},
}

// sheetFormats are the formats of a calculation sheet or a package of them.
var sheetFormats = []SheetFormat{
	{Name: "text", Endings: []string{".txt"}, write: writeTextSheets},
	{Name: "markdown", Endings: []string{".md"}, write: writeMarkdownSheets},
	{Name: "html", Label: "HTML", Endings: []string{".html", ".htm"}, write: writeHTMLSheets},
	{Name: "pdf", Label: "PDF", Endings: []string{".pdf"}, write: printSheets, check: findBrowser, Binary: true},
	{Name: "xlsx", Label: "Live workbook", Endings: []string{".xlsx"}, write: writeLiveWorkbook, Binary: true, OneCase: true},
	{Name: "svg", Label: "SVG drawing", Endings: []string{".svg"}, write: writeDrawing(drawing.SVG), Drawing: true},
	{Name: "dxf", Label: "DXF drawing", Endings: []string{".dxf"}, write: writeDrawing(drawing.DXF), Drawing: true},
}

type runFormat struct {
	name  string
	file  string // its main file, if that is not the spec's name with the format's as an ending
	field func(*Formats) *bool
	check func(*spec.Spec, Options) error // if set, refuses a run before any work
	write func(ctx context.Context, w *writer, file string) error
}

func (f runFormat) mainFile(specName string) string {
	if f.file != "" {
		return f.file
	}
	return specName + "." + f.name
}

// FormatNames returns the names that [ParseFormats] takes.
func FormatNames() (names []string) {
	for _, f := range runFormats {
		names = append(names, f.name)
	}
	return names
}

// ParseFormats returns the formats of those names.
func ParseFormats(names []string) (Formats, error) {
	var formats Formats
	if len(names) == 0 {
		return formats, fmt.Errorf("name at least one of %s", strings.Join(FormatNames(), ", "))
	}
	for _, name := range names {
		i := spell.Index(name, FormatNames())
		if i < 0 {
			return Formats{}, spell.NotOneOf(name, FormatNames())
		}
		*runFormats[i].field(&formats) = true
	}
	return formats, nil
}

func (f Formats) selected() []runFormat {
	return slices.DeleteFunc(slices.Clone(runFormats), func(format runFormat) bool { return !*format.field(&f) })
}

// A SheetFormat is a kind of file that [Sheet] and [Package] write.
type SheetFormat struct {
	Name    string
	Label   string   // on its button in the local pages, which offer only the formats that have one
	OneCase bool     // it cannot hold a package
	Endings []string // of a file's name
	Drawing bool     // it holds the detail of a design that passes, and not the calculation
	Binary  bool     // it cannot be shown in a terminal

	check func() error
	write func(ctx context.Context, w io.Writer, d sheetDocument) error
}

// SheetFormats returns the formats that SheetOptions.Format can name.
func SheetFormats() []SheetFormat { return slices.Clone(sheetFormats) }

// Check reports what this machine lacks to write the format.
func (f SheetFormat) Check() error {
	if f.check == nil {
		return nil
	}
	return f.check()
}

// FindSheetFormat returns the format of that name.
func FindSheetFormat(name string) (SheetFormat, error) {
	var names []string
	for _, f := range sheetFormats {
		if f.Name == name {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return SheetFormat{}, spell.NotOneOf(name, names)
}
