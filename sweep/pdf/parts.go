package pdf

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/pdfcpu/pdfcpu/pkg/api"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// A Part is a page of HTML that starts a new printed page of a document, and has a bookmark there.
type Part struct {
	Bookmark string
	HTML     []byte
}

// PrintParts writes one PDF of several parts, which the browser prints one at a time so that its memory does not grow
// with their number. It puts "Page n of m" at the foot of each page on the right, where the parts must leave room.
func (b *Browser) PrintParts(ctx context.Context, w io.Writer, parts []Part, paper string) error {
	var pages [][]byte
	for _, part := range parts {
		pages = append(pages, part.HTML)
	}
	files, err := b.printEach(ctx, pages, paper)
	if err != nil {
		return err
	}
	if err := join(ctx, w, parts, files); err != nil {
		return cmp.Or(context.Cause(ctx), fmt.Errorf("joining the parts of the PDF: %w", err))
	}
	return nil
}

// pageNumberStyle matches the foot of a page that the browser numbers itself.
const pageNumberStyle = "fontname:Helvetica, points:8, scalefactor:1 abs, rotation:0, position:br, offset:-37 19, fillcolor:#000000"

func join(ctx context.Context, w io.Writer, parts []Part, files [][]byte) error {
	settings := model.NewStatelessConfiguration // the others keep files in the user's folder
	var readers []io.ReadSeeker
	var bookmarks []pdfcpu.Bookmark
	first := 1
	for i, file := range files {
		pages, err := api.PageCount(ctx, bytes.NewReader(file), settings())
		if err != nil {
			return err
		}
		readers = append(readers, bytes.NewReader(file))
		bookmarks = append(bookmarks, pdfcpu.Bookmark{Title: parts[i].Bookmark, PageFrom: first})
		first += pages
	}
	var joined, numbered bytes.Buffer
	if err := api.MergeRaw(ctx, readers, &joined, false, settings()); err != nil {
		return err
	}
	numbers, err := api.TextWatermark(ctx, "Page %p of %P", pageNumberStyle, true, false, types.POINTS, settings())
	if err != nil {
		return err
	}
	if err := api.AddWatermarks(ctx, bytes.NewReader(joined.Bytes()), &numbered, nil, numbers, settings()); err != nil {
		return err
	}
	document, err := api.ReadAndValidate(ctx, bytes.NewReader(numbered.Bytes()), settings())
	if err != nil {
		return err
	}
	if err := addBookmarks(ctx, document, bookmarks); err != nil {
		return err
	}
	return api.WriteContext(ctx, document, w)
}

// addBookmarks points each bookmark straight at its page. pdfcpu points it at a name, which viewers that are built on
// Poppler do not find in a file that has the browser's own named links.
func addBookmarks(ctx context.Context, document *model.Context, bookmarks []pdfcpu.Bookmark) error {
	if err := pdfcpu.AddBookmarks(ctx, document, bookmarks, true); err != nil {
		return err
	}
	next := document.Outlines["First"]
	for _, bookmark := range bookmarks {
		item, err := document.DereferenceDict(next)
		if err != nil {
			return err
		}
		_, page, _, err := document.PageDict(ctx, bookmark.PageFrom, false)
		if err != nil {
			return err
		}
		item["Dest"], next = types.Array{*page, types.Name("Fit")}, item["Next"]
	}
	return nil
}
