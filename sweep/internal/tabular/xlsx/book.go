// Package xlsx reads the sheets of a workbook as a stream of rows. It holds only the shared strings and the styles in
// memory, and writes no temporary file, so a full disk cannot turn a value into a blank.
package xlsx

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/klauspost/compress/flate"
	"golang.org/x/text/encoding/unicode"
)

// A Book is an open workbook. It is for one goroutine.
type Book struct {
	Sheets []Sheet // without those that hold only a chart

	parts            map[string]*zip.File // by name, in lower case
	strings          sharedStrings
	styles           []style
	changesMeaning   []bool // for each conditional style, whether it changes what a cell means
	from1904         bool   // dates count from 1904, as on an old Mac
	needsCalculation bool   // the workbook asks to be calculated when it is opened
	display          display
}

// A Sheet is one worksheet of a book.
type Sheet struct {
	Name   string
	Hidden bool

	part string
}

// Open reads a workbook's list of sheets, its styles and its shared strings.
func Open(file io.ReaderAt, size, maxUnzip int64) (*Book, error) {
	archive, err := zip.NewReader(file, size)
	if err != nil {
		return nil, fmt.Errorf("this cannot be read as an xlsx workbook; it may be damaged or cut short (%w)", err)
	}
	archive.RegisterDecompressor(zip.Deflate, flate.NewReader)
	b := &Book{parts: map[string]*zip.File{}}
	room := uint64(maxUnzip)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return nil, fmt.Errorf("the workbook is too large: the limit is up to %d MB unzipped", maxUnzip>>20)
		}
		room -= part.UncompressedSize64
		b.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	if err := b.otherFormat(); err != nil {
		return nil, err
	}
	if err := b.load(); err != nil {
		return nil, fmt.Errorf("this cannot be read as an xlsx workbook: %w", err)
	}
	return b, nil
}

// otherFormat names a zip file that another kind of spreadsheet is saved in.
func (b *Book) otherFormat() error {
	switch {
	case b.parts["content.xml"] != nil:
		return errors.New("this is an OpenDocument (.ods) file; save it as .xlsx or CSV")
	case b.parts["xl/workbook.bin"] != nil:
		return errors.New("this is a binary (.xlsb) workbook; save it as .xlsx or CSV")
	case b.parts["index/document.iwa"] != nil:
		return errors.New("this is an Apple Numbers file; export it as .xlsx or CSV")
	}
	return nil
}

type workbookPart struct {
	Properties struct {
		Date1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad string `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
}

func (b *Book) load() error {
	root, err := b.relations("")
	if err != nil {
		return err
	}
	name := root.find("officeDocument")
	var book workbookPart
	if err := b.decode(name, &book); err != nil {
		return err
	}
	related, err := b.relations(name)
	if err != nil {
		return err
	}
	b.from1904, b.needsCalculation = isTrue(book.Properties.Date1904), isTrue(book.Calculation.OnLoad)
	for _, sheet := range book.Sheets {
		for _, r := range related {
			if r.ID == sheet.ID && path.Base(r.Type) == "worksheet" {
				hidden := sheet.State != "" && sheet.State != "visible"
				b.Sheets = append(b.Sheets, Sheet{Name: sheet.Name, Hidden: hidden, part: r.Target})
			}
		}
	}
	return errors.Join(b.loadStyles(related.find("styles")), b.loadStrings(related.find("sharedStrings")))
}

func isTrue[T string | []byte](attribute T) bool {
	return string(attribute) == "1" || string(attribute) == "true"
}

// relations are the parts that one part refers to.
type relations []struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func (b *Book) relations(from string) (relations, error) {
	var list struct {
		All relations `xml:"Relationship"`
	}
	dir, name := path.Split(from)
	err := b.decode(dir+"_rels/"+name+".rels", &list)
	for i, r := range list.All {
		if !path.IsAbs(r.Target) {
			r.Target = path.Join(dir, r.Target)
		}
		list.All[i].Target = strings.TrimPrefix(r.Target, "/")
	}
	return list.All, err
}

// find returns the name of the first part of a kind, or "".
func (all relations) find(kind string) string {
	for _, r := range all {
		if path.Base(r.Type) == kind {
			return r.Target
		}
	}
	return ""
}

// open returns a part's content in UTF-8, though it may be stored in UTF-16. It holds nothing but memory, and needs no closing.
func (b *Book) open(name string) (io.Reader, error) {
	part := b.parts[strings.ToLower(name)]
	if part == nil {
		return nil, fmt.Errorf("its part %q is missing", name)
	}
	stored, err := part.Open()
	if err != nil {
		return nil, err
	}
	content := bufio.NewReader(stored)
	start, _ := content.Peek(2) // a failed read shows again later
	switch string(start) {
	case "\xff\xfe", "<\x00":
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(content), nil
	case "\xfe\xff", "\x00<":
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(content), nil
	}
	return content, nil
}

// decode reads a small part whole, so that its checksum is tested.
func (b *Book) decode(name string, into any) error {
	part, err := b.open(name)
	if err != nil {
		return err
	}
	content, err := io.ReadAll(part)
	if err == nil {
		decoder := xml.NewDecoder(bytes.NewReader(content))
		decoder.CharsetReader = alreadyDecoded
		err = decoder.Decode(into)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// alreadyDecoded accepts a part that declares UTF-16, which open has undone. The standard allows no third encoding.
func alreadyDecoded(label string, content io.Reader) (io.Reader, error) {
	if !strings.HasPrefix(strings.ToLower(label), "utf-16") {
		return nil, errors.New("open it in a spreadsheet program and save it again")
	}
	return content, nil
}
