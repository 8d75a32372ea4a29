package caselist

import (
	"bytes"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// A Survey is what was seen of a list, even of one that is refused.
type Survey struct {
	Columns []Column // of all its blocks, each heading once
	Sheets  []string // the visible ones, if it is a workbook
}

// A Column is a heading of a list, and what was made of it.
type Column struct {
	Heading    string
	HasUnit    bool
	Examples   []string // its first few values; none if it is blank throughout
	Input      string   // the name of the input that it gives, or "" if it is only carried
	Candidates []string // for one that is carried, the inputs that it could be, the likeliest first

	asked bool // the reader has warned of it already
}

// survey describes the list, as far as it has been read.
func (r *reader) survey(content []byte) Survey {
	survey := Survey{Columns: r.describeColumns()}
	if book, err := xlsx.Open(bytes.NewReader(content), int64(len(content)), maxUnzipped); err == nil {
		for _, sheet := range book.Sheets {
			if !sheet.Hidden {
				survey.Sheets = append(survey.Sheets, sheet.Name)
			}
		}
	}
	return survey
}

func (r *reader) describeColumns() (columns []Column) {
	listed := map[string]bool{"": true}
	for _, b := range r.blocks {
		for at, c := range b.columns {
			if heading := oneLine(c.heading); !listed[heading] && (c.name != "" || c.isInput()) {
				columns, listed[heading] = append(columns, r.describeColumn(b, at)), true
			}
		}
	}
	return columns
}

func (r *reader) describeColumn(b *block, at int) Column {
	const examples = 3
	c, s := b.columns[at], r.sampleOf(b, at)
	described := Column{
		Heading: oneLine(c.heading), HasUnit: s.unit != units.None, Examples: s.cells[:min(len(s.cells), examples)],
		asked: c.mayMean != "",
	}
	switch {
	case c.isInput():
		described.Input = r.Inputs[c.input].Name
	case described.asked:
		described.Candidates = []string{c.mayMean}
	case spell.Index(c.heading, r.Keep) < 0:
		described.Candidates = r.headings.candidates(s)
	}
	return described
}
