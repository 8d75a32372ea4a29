package export

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// CSVStyles returns the names that Options.CSVStyle takes.
func CSVStyles() []string { return tabular.StyleNames() }

func (o Options) style() (tabular.Style, error) {
	style, err := tabular.ParseStyle(o.CSVStyle)
	if err != nil {
		return style, fmt.Errorf("the CSV style %w", err)
	}
	return style, nil
}

// recorded returns a style as run.json and a shard's receipt give it: the default is left out.
func recorded(style tabular.Style) string {
	if style == tabular.Plain {
		return ""
	}
	return style.String()
}

// copyCases writes the cases in the run's style.
func (w *writer) copyCases(to io.Writer) (err error) {
	from, err := w.openCases()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, from.Close()) }()
	if w.style == tabular.Plain {
		_, err = io.Copy(to, from)
		return err
	}
	rows := csv.NewReader(from)
	rows.ReuseRecord = true
	header, err := rows.Read()
	line := w.style.Header(unguarded(header)...)
	for err == nil {
		if _, err := io.WriteString(to, line+"\n"); err != nil {
			return err
		}
		var cells []string
		cells, err = rows.Read()
		line = styledLine(w.style, unguarded(cells), func(c int) bool { return w.schema.columns[c].Numeric })
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func unguarded(cells []string) []string {
	for i, cell := range cells {
		cells[i] = tabular.Unguard(cell)
	}
	return cells
}

// styledLine returns a row in a style. Only a number or a range in a numeric column gets a decimal comma: a user's
// tag such as 3.10 is text.
func styledLine(style tabular.Style, cells []string, numeric func(column int) bool) string {
	for c, cell := range cells {
		if numeric(c) && strings.Trim(cell, "0123456789.- to") == "" {
			cells[c] = style.Number(cell)
		}
	}
	return style.Line(cells...)
}
