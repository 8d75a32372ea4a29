package fence

import (
	"fmt"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// Name tells the sheet by which symbols it knows a push, so that the footing can refer to them. No later step may
// take those symbols.
func (p *Push) Name(s *calc.Sheet, y pole.Symbols) {
	s.Supply(p.Case.Name+" force", p.Force, y.Force)
	s.Supply(p.Case.Name+" height", p.Height, y.Height)
	s.Supply(p.Case.Name+" relief", p.Relief, y.Relief)
}

// Show gives the push of load case i symbols of its own, from formulas that later load cases will reuse.
func (p *Push) Show(s *calc.Sheet, i int, formulas pole.Symbols) {
	y := pole.Symbols{Force: fmt.Sprint("Pf", i+1), Height: fmt.Sprint("hf", i+1)}
	if p.Force == 0 && p.Height == 0 {
		formulas.Height = "" // there is no resultant
	}
	s.Let(y.Force, p.Force, units.Lb, "Force on the footing in this load case", formulas.Force, "")
	s.Let(y.Height, p.Height, units.Ft, "Height at which it acts", formulas.Height, "")
	if p.Relief > 0 {
		y.Relief = fmt.Sprint("ΔPf", i+1)
		s.Let(y.Relief, p.Relief, units.Plf, "Force that each foot of footing offsets", formulas.Relief, "")
	}
	p.Name(s, y)
}

// symbols returns those that Name gave the push. It has none if it is that of another spacing.
func (p *Push) symbols(s *calc.Sheet) pole.Symbols {
	return pole.Symbols{
		Force:  s.Supplied(p.Case.Name+" force", p.Force),
		Height: s.Supplied(p.Case.Name+" height", p.Height),
		Relief: s.Supplied(p.Case.Name+" relief", p.Relief),
	}
}

func (p *Push) supply(s *calc.Sheet) {
	if s != nil {
		p.symbols(s).Supply(s, p.Load)
	}
}

// assumeGoverns records that no other push is worse than the one just checked, at a depth that the sheet knows.
func (f *Foundation) assumeGoverns(s *calc.Sheet, depth string, d Demand, governs *Push) {
	for i := 0; s != nil && i < len(d); i++ {
		if other := &d[i]; other != governs {
			f.AssumeMilder(s, depth, governs.Load, other.symbols(s), governs.Case.Name+" governs the footing over "+other.Case.Name)
		}
	}
}
