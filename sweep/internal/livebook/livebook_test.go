package livebook

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/live/livetest"
	"github.com/designtab/designtab/sweep/internal/report"
)

// An opened workbook is one that a checker works in.
type opened struct {
	t    *testing.T
	file *excelize.File
}

func write(t *testing.T, s *report.Sheet) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(t.Context(), &out, s, false); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func sheetOf(c *engine.Case, system units.System) *report.Sheet {
	s := &report.Sheet{Inputs: livetest.Given(c)}
	s.Model, s.Units = c.Model, system
	return s
}

func open(t *testing.T, s *report.Sheet) opened {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(write(t, s)), excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	return opened{t, file}
}

func (o opened) must(text string, err error) string {
	o.t.Helper()
	if err != nil {
		o.t.Fatal(err)
	}
	return text
}

// names returns the defined names that have a prefix, in the order in which they were defined.
func (o opened) names(prefix string) (names []string) {
	for _, n := range o.file.GetDefinedName() {
		if strings.HasPrefix(n.Name, prefix) {
			names = append(names, n.Name)
		}
	}
	return names
}

func (o opened) find(name string) (sheet, address string) {
	o.t.Helper()
	for _, n := range o.file.GetDefinedName() {
		if n.Name == name {
			sheet, address, _ = strings.Cut(strings.NewReplacer("$", "", "'", "").Replace(n.RefersTo), "!")
			return sheet, address
		}
	}
	o.t.Fatalf("no cell is named %s", name)
	return "", ""
}

func (o opened) stored(name string) string {
	o.t.Helper()
	return o.must(o.file.GetCellValue(o.find(name)))
}

func (o opened) set(name string, value any) {
	o.t.Helper()
	sheet, address := o.find(name)
	o.must("", o.file.SetCellValue(sheet, address, value))
}

func (o opened) calculated(name string) string {
	o.t.Helper()
	sheet, address := o.find(name)
	return o.must(o.file.CalcCellValue(sheet, address, excelize.Options{RawCellValue: true}))
}

func number(text string) float64 {
	v, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return math.NaN()
	}
	return v
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*math.Abs(b)+1e-8 }

// check returns the program's ratios for the design of a case with one input changed, as `designtab check` finds them.
func check(t *testing.T, m *engine.Model, arguments string, input int, value float64) (ratios []float64, r *engine.Result) {
	t.Helper()
	c := livetest.Case(t, m, arguments)
	if _, err := c.Solve(nil); err != nil {
		t.Fatal(err)
	}
	c.Hold(c.Design(nil))
	held := livetest.Case(t, m, "")
	for i, v := range livetest.Given(c) {
		held.Put(i, v)
	}
	held.Replace(input, engine.Some(value))
	var s calc.Sheet
	r, err := held.Solve(&s)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range s.Lines {
		if line.Kind == calc.Check && !line.Rejected {
			ratios = append(ratios, line.Result.Value)
		}
	}
	return ratios, r
}

// changeOne changes an editable input by up to a share, as far as the program would accept it, and holds the
// recalculated workbook to the program. It reports whether the workbook gave a verdict.
func (o opened) changeOne(m *engine.Model, arguments string, system units.System, random *rand.Rand, share float64) bool {
	o.t.Helper()
	names, inputs := o.names("in_"), livetest.Case(o.t, m, "").Inputs
	name := names[random.IntN(len(names))]
	i := slices.Index(inputs.Names(), strings.TrimPrefix(name, "in_"))
	factor, before := inputs[i].Unit.Factor(inputs[i].Unit.In(system)), number(o.stored(name))
	value := before / factor * (1 + share*(2*random.Float64()-1))
	if inputs[i].Kind() == engine.KindCount {
		value = math.Round(value)
	}
	if value = min(max(value, inputs[i].Min), inputs[i].Max); near(value*factor, before) {
		return o.changeOne(m, arguments, system, random, share)
	}
	o.set(name, value*factor)
	defer o.set(name, before)

	verdict, what := o.calculated(verdictName), fmt.Sprintf("%s, with %s=%v", arguments, name, value)
	if strings.HasPrefix(verdict, RunAgain) {
		if got := o.calculated(utilizationName); got != RunAgain {
			o.t.Errorf("%s: there is no verdict, but a ratio of %s", what, got)
		}
		return false
	}
	want, r := check(o.t, m, arguments, i, value)
	var got []float64
	for _, ratio := range o.names("ratio_") {
		got = append(got, number(o.calculated(ratio)))
	}
	if !slices.EqualFunc(got, want, near) || !near(number(o.calculated(utilizationName)), r.Utilization.Num) {
		o.t.Errorf("%s: the ratios are %v, and the program's are %v", what, got, want)
	}
	if verdict != map[engine.Status]string{engine.OK: "PASSES", engine.Fails: "FAILS"}[r.Status] {
		o.t.Errorf("%s: the verdict is %s, and the program's is %s", what, verdict, r.Status)
	}
	return true
}

func TestAChangedInputGivesTheProgramsRatiosOrNoVerdict(t *testing.T) {
	const small, large = 12, 2
	for model, m := range models.All() {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			random, cases, refused := livetest.Random(), livetest.Cases(t, m, 1), 0
			for n, arguments := range cases {
				system := []units.System{units.US, units.SI}[(model+n)%2]
				o := open(t, sheetOf(livetest.Case(t, m, arguments), system))
				o.checkStored()
				o.checkFormulas()
				for range small {
					if !o.changeOne(m, arguments, system, random, 0.1) {
						refused++
					}
				}
				for range large {
					o.changeOne(m, arguments, system, random, 0.9)
				}
			}
			if 10*refused >= small*len(cases) {
				t.Errorf("%d of %d small changes have no verdict", refused, small*len(cases))
			}
		})
	}
}

func pole(t *testing.T) *report.Sheet {
	t.Helper()
	return sheetOf(livetest.Case(t, polefooting.Model(), "load=800 load_height=6 diameter=24in soil_class=4"), units.US)
}

func TestWhatTheFormulasCannotAnswerHasNoVerdict(t *testing.T) {
	for what, edit := range map[string]func(opened){
		"a text for a number":       func(o opened) { o.set("in_load", "800 lb") },
		"an empty input":            func(o opened) { o.set("in_load", nil) },
		"a load far past its range": func(o opened) { o.set("in_load", 80000) },
		"a size of zero":            func(o opened) { o.set("in_embedment", 0) },
		"a fixed number":            func(o opened) { o.set(o.names("fixed_")[0], 7.25) },
		"a fixed choice":            func(o opened) { o.setBeside("Footing shape", "Square") },
		"a step replaced by a text": func(o opened) { o.set("P_", "see above") },
	} {
		o := open(t, pole(t))
		edit(o)
		if got := o.calculated(verdictName); !strings.HasPrefix(got, RunAgain) {
			t.Errorf("after %s the verdict is %s", what, got)
		}
	}
}

// setBeside sets the value in the row that has a label.
func (o opened) setBeside(label string, value any) {
	o.t.Helper()
	found, err := o.file.SearchSheet(mainSheet, label)
	if err != nil || found == nil {
		o.t.Fatalf("no row is labeled %s", label)
	}
	o.must("", o.file.SetCellValue(mainSheet, valueColumn+found[0][1:], value))
}

func TestAnOverwrittenStepNoLongerAgrees(t *testing.T) {
	o := open(t, pole(t))
	o.set("P_", 700)
	if got := o.calculated(agreementName); got != someDiffer {
		t.Errorf("the agreement is %q", got)
	}
}

func TestAHeavierLoadFails(t *testing.T) {
	o := open(t, pole(t))
	o.set("in_load", 1200)
	if got := o.calculated(verdictName); got != "FAILS" || o.calculated(agreementName) != anotherCase {
		t.Errorf("the verdict is %s", got)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const text = `=SUM(A1:A3) & "<b>"`
	s := pole(t)
	s.Title, s.Project.Name, s.Mark = text, text, text
	o := open(t, s)
	o.eachFormula(func(_, at, formula, _ string) {
		if strings.Contains(formula, "SUM") {
			t.Errorf("%s has the formula %s", at, formula)
		}
	})
	if found, _ := o.file.SearchSheet(mainSheet, text); len(found) != 2 {
		t.Errorf("the text is in %v", found)
	}
	if !bytes.Equal(write(t, s), write(t, s)) {
		t.Error("two workbooks of one case differ")
	}
}
