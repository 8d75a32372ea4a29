package livebook

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/live"
	"github.com/designtab/designtab/sweep/internal/report"
)

// What the column of statuses says, and the verdict counts.
const (
	changed  = "changed"
	runAgain = "run again"
	agrees   = "agrees"
	differs  = "DIFFERS"
	holds    = "holds"
)

// A span is some rows of the main sheet, counted from 1.
type span struct{ first, last int }

func (r span) in(column string) string {
	return fmt.Sprintf("%s%d:%[1]s%[3]d", column, r.first, r.last)
}

// addInputs adds the inputs that may be changed: the design, and then the rest.
func (b *book) addInputs() (rows span) {
	s := b.main
	rows.first = s.next()
	isDesign := func(in *live.Cell) bool {
		return slices.ContainsFunc(b.Case.Variables(), func(i int) bool { return b.Case.Inputs[i].Name == in.Input.Name })
	}
	for _, design := range []bool{true, false} {
		inputs := slices.DeleteFunc(slices.Clone(b.Inputs), func(in *live.Cell) bool { return !in.Editable || isDesign(in) != design })
		if len(inputs) > 0 {
			s.section(either(design, "Design", "Inputs"))
			s.heads("Input", "Symbol", "Name, and the range that it may take", "Value", "Program's", "Source")
		}
		for _, in := range inputs {
			b.addInput(in)
		}
	}
	s.gap() // so that the span is never empty
	rows.last = s.next() - 1
	return rows
}

func (b *book) addInput(in *live.Cell) {
	s, factor := b.main, b.factor(in.Unit)
	value, program := s.address(valueColumn), s.address(s.programColumn())
	v, _ := strconv.ParseFloat(literal(in.Value*factor), 64)
	r := row{meaning: in.Meaning, symbol: in.Symbol, unit: in.Unit.In(b.origin.Units).String(), source: in.Source}
	format := "" // as typed, unless that is long
	if len(literal(v)) > 9 {
		format = "0.0000"
	}
	r.program = cell{value: v, style: programStyle.showing(format)}
	if in.Editable {
		from, to := in.From*factor, in.To*factor
		outside := fmt.Sprintf("%s<%s,%[1]s>%[3]s", value, literal(from-1e-12*math.Abs(from)), literal(to+1e-12*math.Abs(to)))
		if in.Input.Kind() == engine.KindCount {
			outside += fmt.Sprintf(",%s<>INT(%[1]s)", value)
		}
		r.formula = fmt.Sprintf("%s, from %s to %s", b.names[in], units.Readable(from), units.Readable(to))
		r.value = cell{value: v, style: inputStyle.showing(format)}
		r.status = cell{value: "", formula: fmt.Sprintf(`IF(ISNUMBER(%s),IF(%[1]s=%s,"",IF(OR(%s),%q,%q)),%[4]q)`,
			value, program, outside, runAgain, changed)}
	} else {
		r.formula = b.names[in]
		r.value = cell{value: v, style: valueStyle.showing(format)}
		r.status = unchanged(value, program)
	}
	b.define(b.names[in], s, value)
	s.add(r)
}

// unchanged returns the status of an input that may not be changed.
func unchanged(value, program string) cell {
	return cell{value: "", formula: fmt.Sprintf(`IF(%s=%s,"",%q)`, value, program, runAgain)}
}

// addFixedInputs adds the inputs that may not be changed, and returns their rows.
func (b *book) addFixedInputs() (rows span) {
	s := b.main
	rows.first = s.next()
	s.section("Fixed inputs. These chose the formulas, or are not used by them. To change one, run the program again.")
	s.heads("Input", "Symbol", "Name", "Value", "Program's", "Source")
	isUsed := map[*live.Cell]bool{}
	for _, c := range b.Cells {
		c.EachReference(func(used *live.Cell) { isUsed[used] = true })
	}
	settings := report.Settings(b.Case, b.origin.Units)
	for _, in := range b.Case.Inputs {
		number := slices.IndexFunc(b.Inputs, func(c *live.Cell) bool { return c.Input.Name == in.Name })
		setting := slices.IndexFunc(settings, func(s report.Setting) bool { return s.Name == in.Name })
		switch {
		case number >= 0:
			if c := b.Inputs[number]; !c.Editable && (setting >= 0 || isUsed[c]) {
				b.addInput(c)
			}
		case setting >= 0:
			text := settings[setting].Value
			if i := slices.Index(b.Case.Inputs.Names(), in.SameAs); i >= 0 && in.Choices() == nil {
				text = "Same as " + b.Case.Inputs[i].Label
			}
			s.add(row{
				meaning: in.Label, source: in.Source,
				value: cell{value: text, style: valueStyle}, program: cell{value: text, style: programStyle},
				status: unchanged(s.address(valueColumn), s.address(s.programColumn())),
			})
		}
	}
	rows.last = s.next() - 1
	return rows
}

// checks returns the cells that are checks, each with the words that tell it from others of its name.
func (b *book) checks() (checks []*live.Cell, labels []string) {
	counts := map[string]int{}
	for _, c := range b.Cells {
		if c.Kind == live.Check {
			checks = append(checks, c)
			counts[c.Symbol]++
		}
	}
	for _, c := range checks {
		label := c.Meaning
		if counts[c.Symbol] > 1 {
			label += " (" + cmp.Or(c.LoadCase, c.Section) + ")"
		}
		labels = append(labels, label)
	}
	return checks, labels
}

// passes is the test of a ratio, with the tolerance of engine.Within.
func passes(ratio string) string { return ratio + "<=1.000000001" }

func (b *book) addSummary() {
	s := b.main
	s.section("Summary of checks")
	s.heads("Check", "", "Demand / capacity", "Ratio", "Program's", "Clause")
	rows := span{first: s.next()}
	checks, labels := b.checks()
	for i, c := range checks {
		good := either(c.IsRule, "Met", "OK")
		outcome := either(engine.Within(c.Computed), good, "FAILS")
		s.add(row{
			meaning: labels[i], formula: c.Formula, source: c.Source,
			value:   cell{value: c.Computed, style: ratioStyle, formula: fmt.Sprintf(`IF(%s,%s,"–")`, isLiveName, b.names[c])},
			program: cell{value: c.Value, style: programStyle.showing(ratioStyle.format)},
			status: cell{value: outcome, formula: fmt.Sprintf(`IF(%s,IF(%s,%q,"FAILS"),"–")`,
				isLiveName, passes(b.names[c]), good)},
		})
	}
	rows.last = s.next() - 1
	s.highlight(rows, fmt.Sprintf(`$%s%d="FAILS"`, s.statusColumn(), rows.first), failed)
	s.paragraph("“Met” marks a rule of geometry or detailing, which counts toward the highest ratio only if it fails.", noteStyle)
}

// addSteps adds the working, and returns its rows. What the printed sheet leaves out goes on the other sheet.
func (b *book) addSteps() (rows span) {
	s, section := b.main, "\x00"
	s.pageBreak()
	rows.first = s.next()
	for _, c := range b.Cells {
		switch {
		case c.Kind == live.Input || c.Kind == live.Condition:
		case c.Unprinted:
			b.addWorking(c)
		default:
			if c.Section != section {
				section = c.Section
				s.sectionOfSteps(section)
			}
			b.addStep(c)
		}
	}
	rows.last = s.next() - 1
	s.highlight(rows, "NOT("+isLiveName+")", stale)
	s.highlight(rows, fmt.Sprintf("$%s%d=%q", s.statusColumn(), rows.first, differs), failed)
	return rows
}

func (b *book) addStep(c *live.Cell) {
	s := b.main
	r := b.rowOf(c)
	value, program := s.address(valueColumn), s.address(s.programColumn())
	r.program = cell{value: c.Value, style: programStyle.showing(r.value.style.format)}
	r.status = cell{value: either(live.Agree(c.Computed, c.Value), agrees, differs), formula: fmt.Sprintf(
		"IF(ISNUMBER(%s),IF(ABS(%[1]s-%s)<=0.0000001*ABS(%[2]s)+0.000000001,%[3]q,IF(%s>0,%q,%q)),%[6]q)",
		value, program, agrees, changesName, changed, differs)}
	if factor := b.factor(c.Unit); factor != 1 {
		r.si = cell{value: c.Computed * factor, formula: value + "*" + literal(factor), style: valueStyle.showing(formatOf(c.Computed * factor))}
		r.siUnit = c.Unit.In(units.SI).String()
	}
	b.define(b.names[c], s, value)
	s.add(r)
}

// rowOf returns the row of a step, without the program's value.
func (b *book) rowOf(c *live.Cell) row {
	r := row{meaning: c.Meaning, symbol: c.Symbol, formula: c.Formula, unit: c.Unit.String(), source: c.Source}
	r.value = cell{value: c.Computed, style: valueStyle.showing(formatOf(c.Computed))}
	switch {
	case c.Term == nil:
	case c.Term.Operator == live.LookUp:
		r.formula = "interpolated on the sheets " + workingSheet + " and " + tablesSheet
		r.value.formula = b.addLookUp(c)
	default:
		r.value.formula = b.formula(c.Term)
		c.EachReference(func(used *live.Cell) {
			if used.Kind == live.Iteration && c.Kind != live.Iteration {
				r.formula = "iterated on the sheet " + workingSheet
			}
		})
	}
	if c.Kind == live.Check {
		r.meaning, r.symbol, r.isCheck = "Check: "+c.Meaning, "", true
		r.value.style = ratioStyle
	}
	return r
}

// addConditions lists the branches that the calculation took, and returns their rows.
func (b *book) addConditions() (rows span) {
	s := b.main
	s.section("Where the formulas hold. The program took these branches, and would use other formulas if one turned.")
	rows.first = s.next()
	listed := map[string]bool{}
	for _, c := range b.Cells {
		if c.Kind != live.Condition || listed[b.formula(c.Term)] {
			continue
		}
		test := b.formula(c.Term)
		listed[test] = true
		s.add(row{meaning: c.Meaning, formula: c.Formula, source: c.Section,
			status: cell{value: holds, formula: fmt.Sprintf("IFERROR(IF(%s,%q,%q),%[3]q)", test, holds, runAgain)}})
	}
	s.paragraph("Each yellow input must also stay in its range, over which the program has tried these formulas against its own.", noteStyle)
	rows.last = s.next() - 1
	return rows
}
