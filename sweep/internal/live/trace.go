package live

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
)

// Unbounded stands for a result that is infinite, which a spreadsheet cannot hold.
const Unbounded = 1e99

// An entryID finds the same line or binding on the sheets of two cases.
type entryID struct {
	kind                  calc.Kind
	section, symbol, text string
	isBinding             bool
	repeat                int
}

// An entry is a step, a check, a binding or a condition of one sheet.
type entry struct {
	id    entryID
	line  *calc.Line  // nil for an aside
	aside *calc.Aside // nil for a line
	value float64

	unprinted bool    // it is part of some work that the sheet does not show
	work      []entry // the entries of such work
}

// A trace is the program's own working of one case.
type trace struct {
	entries     []entry
	values      map[entryID]float64
	checks      int
	utilization float64
}

// An edit is a new value for the input at a position.
type edit struct {
	input int
	value float64
}

// A program solves the case of a calculation with some of its inputs changed.
type program struct {
	c     *engine.Case
	given []engine.Value

	lines, values int // of the last run, to size the next
}

// run returns the trace of the case with some edits, or nil if the program makes no check of it.
func (p *program) run(edits ...edit) *trace {
	for i, v := range p.given {
		p.c.Put(i, v)
	}
	for _, e := range edits {
		p.c.Replace(e.input, engine.Some(e.value))
	}
	sheet := calc.Sheet{Live: true, Lines: make([]calc.Line, 0, p.lines)}
	r, err := p.c.Solve(&sheet)
	if err != nil || !r.Utilization.Known && r.Status != engine.Fails || r.Status == engine.OutOfRange || r.Status == engine.NoSolution {
		return nil
	}
	t := &trace{values: make(map[entryID]float64, p.values), utilization: r.Utilization.Or(Unbounded)}
	t.entries = t.read(&sheet, "")
	p.lines, p.values = len(sheet.Lines), len(t.values)
	return t
}

// read returns the entries of a sheet, and notes their values. Unprinted work has the title of the work around it.
func (t *trace) read(sheet *calc.Sheet, within string) (entries []entry) {
	section, asides := within, sheet.Asides
	entries = make([]entry, 0, len(sheet.Lines)+len(asides))
	add := func(e entry) {
		e.unprinted = within != ""
		entries = append(entries, t.note(e))
	}
	for i := 0; i <= len(sheet.Lines); i++ {
		for ; len(asides) > 0 && asides[0].Before == i; asides = asides[1:] {
			if aside := &asides[0]; aside.Work != nil {
				entries = append(entries, entry{aside: aside, work: t.read(aside.Work, aside.Work.Lines[0].Text)})
			} else {
				id := entryID{section: section, symbol: aside.Symbol, text: aside.Condition, isBinding: true}
				add(entry{id: id, aside: aside, value: aside.Value})
			}
		}
		if i == len(sheet.Lines) {
			break
		}
		switch line := &sheet.Lines[i]; {
		case line.Kind == calc.Heading && within == "":
			section = line.Text
		case line.Kind == calc.Step || (line.Kind == calc.Check && !line.Rejected && within == ""):
			id := entryID{kind: line.Kind, section: section, symbol: line.Symbol, text: line.Text}
			add(entry{id: id, line: line, value: line.Result.Value})
			if line.Kind == calc.Check {
				t.checks++
			}
		}
	}
	return entries
}

// note makes an entry's id its own and its value finite, and keeps that value.
func (t *trace) note(e entry) entry {
	for _, taken := t.values[e.id]; taken; _, taken = t.values[e.id] {
		e.id.repeat++
	}
	if !(math.Abs(e.value) < Unbounded) {
		e.value = Unbounded
	}
	t.values[e.id] = e.value
	return e
}

// Agree reports whether a cell's value is the program's, to the digits that two ways of working can share.
func Agree(cell, program float64) bool { return math.Abs(cell-program) <= 1e-7*math.Abs(program)+1e-9 }
