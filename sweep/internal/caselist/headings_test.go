package caselist_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/internal/caselist"
	"github.com/designtab/designtab/sweep/spec"
)

// blocks reads a list of anchor blocks that gives no input which must be given, with more keys beside its file.
func blocks(list, keys string, set ...string) (*spec.Spec, error) {
	text := "version: 1\nmodel: anchor-block\nset: {series: DIPS, size: 8, dr: 11, zone: cold, soil: dense}\n" +
		"grid:\n  site: {file: list" + keys + "}"
	src := spec.Source{Path: "s.yaml", Text: []byte(text), Set: set, Lists: map[string][]byte{"list": []byte(list)}}
	return spec.Parse(src, models.All())
}

func TestColumnThatCouldBeAnInputIsUsedOrAskedAbout(t *testing.T) {
	for column, want := range map[string]struct{ used, warning string }{
		"GWT (m),0.6096":        {used: "water_table=2"},
		"zw (ft),2":             {used: "water_table=2"},
		"φ′ (deg),32":           {used: "friction_angle=32"},
		"f’c (ksi),4":           {used: "concrete_strength=4000"},
		"Valve?,Y":              {used: "closed_valve=true"},
		"Valve,V-12":            {warning: "may mean closed_valve"},
		"Su (tsf),0.5":          {warning: `"tsf" is not a unit of undrained_strength`},
		"GWT (ft NAVD88),12":    {warning: "may mean water_table"},
		"OD (in),9.05":          {warning: "an input that takes its place is given"},
		"SDR,17":                {warning: "given elsewhere"},
		"Seasonal high (ft),2":  {warning: "columns: {Seasonal high (ft): water_table}"},
		"seasonal_high_m,1":     {warning: "may be the input water_table"},
		"Seasonal high,2 ft":    {warning: "may be the input water_table"},
		"High water,2":          {warning: "may be the input water_table"},
		"qu (tsf),1":            {warning: "undrained_strength"},
		"Dead end?,yes":         {warning: `keep: ["Dead end?"]`},
		"Dead end,x":            {warning: "closed_valve"},
		"Workmanship,typical":   {warning: "may be the input construction"},
		"Sheet no.,4":           {},
		"Ground (ft),12":        {warning: "was not used"},
		"Qty,6":                 {},
		"No. of blocks,4":       {},
		"Station (ft),120":      {},
		"Remarks,no":            {},
		"Street,Main":           {},
		"Pipe material,HDPE":    {},
		"Seasonal high (ft),NA": {},
	} {
		heading, cell, _ := strings.Cut(column, ",")
		s, err := blocks("Mark,Depth,"+heading+"\nA1,7,"+cell, "")
		if err != nil {
			t.Errorf("%s: %v", column, err)
			continue
		}
		warnings := strings.Join(s.Warnings, "\n")
		if !strings.Contains(cases(s.Grid), want.used) || !strings.Contains(warnings, want.warning) ||
			(warnings == "") != (want.warning == "") {
			t.Errorf("%s gives %s with the warnings %q, want %q", column, cases(s.Grid), warnings, want)
		}
	}
}

func TestColumnsAndKeepSettleAHeading(t *testing.T) {
	const list = "Mark,Depth,Seasonal high (m)\nA,7,0.6096"
	for _, test := range []struct {
		list, keys string
		want       reading
	}{
		{list, "columns: {Seasonal high (m): water_table}", reading{points: "A,7,2"}},
		{list, "columns: {seasonal high: Water table depth}", reading{points: "A,7,2"}},
		{"Depth,GWT\n7,4500", "keep: []", reading{refusal: "4500 ft is outside"}},
		{"Depth,GWT\n7,4500", "keep: [GWT]", reading{points: "7,4500"}},
		{list, "keep: [Seasonal high (m)]", reading{points: "A,7,0.6096"}},
		{"Depth,SHW\n,(m)\n7,0.6096", "columns: {SHW: water_table}", reading{points: "7,2"}},
		{"Cover,SHW\n7,24", "columns: {Cover: depth, SHW: water_table (in)}", reading{points: "7,2"}},
		{"Depth,GWT (ft bgs)\n7,2", "columns: {GWT (ft bgs): water_table}", reading{points: "7,2"}},
		{"Depth,Thickness\n7,2", "columns: {Thickness: water_table}", reading{points: "7,2"}},
		{"Depth,SHW (bgs)\n7,2", "columns: {SHW (bgs): water_table}", reading{refusal: "water_table (ft)}"}},
		{list, "columns: {Seasonal high (m): water_table (ft)}", reading{refusal: "the heading says m"}},
		{list, "columns: {Seasonal high (m): friction_angle}", reading{refusal: `"m" is not a unit of friction_angle`}},
		{list, "columns: {Seasonal high (m): water_tabel}", reading{refusal: `did you mean "water_table"?`}},
		{list, "columns: {Seasonal hihg (m): water_table}", reading{refusal: `did you mean "Seasonal high (m)"?`}},
		{list, "columns: {Seasonal high (m): depth}", reading{refusal: "a second column for depth"}},
		{list, "columns: {Mark: bar}, keep: Mark", reading{refusal: "under keep too"}},
	} {
		t.Run(test.keys, func(t *testing.T) {
			s, err := blocks(test.list, ", "+test.keys)
			test.want.check(t, s, err)
		})
	}
}

func TestNoQuestionAboutAnInputThatHasAValue(t *testing.T) {
	s, err := blocks("Depth,Workmanship\n7,typical", "", "construction=best")
	reading{points: "7,typical"}.check(t, s, err)
}

func TestEveryAliasNamesItsOwnInput(t *testing.T) {
	for _, model := range models.All() {
		for _, in := range model.Inputs() {
			for _, alias := range in.Aliases {
				value := fmt.Sprint(in.Max)
				if in.Choices() != nil {
					value = in.Choices()[0]
				}
				opt := caselist.Options{Inputs: model.Inputs()}
				l, errs := caselist.Read(t.Context(), "list", fmt.Appendf(nil, "%q\n%s", alias, value), opt)
				if errs != nil || l.Columns[0].Input != in.Name {
					t.Errorf("%s: %q is not read as %s: %v", model.Name, alias, in.Name, errs)
				}
			}
		}
	}
}

// A renamable is a column of a clean list, with other headings that an engineer might give it.
type renamable struct {
	input, unit string
	headings    []string
	cells       [2]string
}

var renamables = map[string][]renamable{
	"anchor-block\nset: {series: DIPS, zone: cold, soil: medium}": {
		{"size", "", []string{"NPS", "Pipe", "Main", "Nom. dia."}, [2]string{"8", "12"}},
		{"dr", "", []string{"SDR", "Class", "Wall"}, [2]string{"11", "17"}},
		{"depth", "ft", []string{"Cover", "Bury", "zc", "Depth of cover", "Top of pipe"}, [2]string{"7", "6.5"}},
		{"water_table", "ft", []string{"GWT", "SHWT", "Seasonal high", "Phreatic surface", "W.T."}, [2]string{"2", ""}},
		{"friction_angle", "deg", []string{"Phi", "φ'", "Shear angle", "Fric."}, [2]string{"32", "26"}},
		{"unit_weight", "pcf", []string{"γ", "Density", "Moist wt."}, [2]string{"115", "120"}},
		{"undrained_strength", "psf", []string{"Su", "c", "Cohesion", "Vane shear"}, [2]string{"", "900"}},
		{"test_pressure", "psi", []string{"Hydrotest", "Proof", "TP"}, [2]string{"200", "250"}},
		{"closed_valve", "", []string{"Valve?", "Dead end", "Isolation (Y/N)"}, [2]string{"Y", "N"}},
	},
	"block-fence\nset: {wind_code: asce7-16, soil_class: 4, friction_angle: 30, unit_weight: 120}": {
		{"height", "ft", []string{"H", "Fence height", "Tall", "Ht."}, [2]string{"6", "8"}},
		{"wind_speed", "mph", []string{"V", "Vult", "Gust", "Wind"}, [2]string{"115", "130"}},
		{"exposure", "", []string{"Exp.", "Terrain", "Cat."}, [2]string{"C", "B"}},
		{"position", "", []string{"Where", "Kind", "Run"}, [2]string{"end", "interior"}},
		{"retained_height", "ft", []string{"Hs", "Grade difference", "Fill"}, [2]string{"1", "0"}},
		{"surcharge", "psf", []string{"q", "Traffic", "LL"}, [2]string{"100", "0"}},
		{"backslope", "deg", []string{"β", "Slope", "i"}, [2]string{"10", "0"}},
	},
}

// With other plausible headings, a list gives the clean list's cases, or each column that is not used is named.
func TestOtherHeadingsAreUsedOrNamed(t *testing.T) {
	for model, columns := range renamables {
		read := func(headings []string) (*spec.Spec, error) {
			rows := []string{"Mark;" + strings.Join(headings, ";"), "A1", "A2"}
			for _, c := range columns {
				rows[1], rows[2] = rows[1]+";"+c.cells[0], rows[2]+";"+c.cells[1]
			}
			return spec.Parse(spec.Source{
				Text:  []byte("version: 1\nmodel: " + model + "\ngrid: {site: {file: list}}"),
				Lists: map[string][]byte{"list": []byte(strings.Join(rows, "\n"))},
			}, models.All())
		}
		var clean []string
		for _, c := range columns {
			clean = append(clean, c.input)
		}
		want, err := read(clean)
		if err != nil || want.Warnings != nil {
			t.Fatalf("the clean list gives %v, or a warning", err)
		}
		for seed := range uint64(150) {
			headings := renamed(rand.New(rand.NewPCG(seed, 19)), columns)
			got, err := read(headings)
			if unnamed := unusedAndUnnamed(got, err, columns, headings); unnamed != nil {
				t.Errorf("seed %d: nothing names %q: %v", seed, unnamed, err)
			} else if err == nil && got.Warnings == nil && cases(got.Grid) != cases(want.Grid) {
				t.Errorf("seed %d: %q give\n%s", seed, headings, cases(got.Grid))
			}
		}
	}
}

// renamed returns the columns' headings, some of them in other words.
func renamed(random *rand.Rand, columns []renamable) (headings []string) {
	for _, c := range columns {
		heading := c.input
		if random.IntN(3) == 0 {
			heading = c.headings[random.IntN(len(c.headings))]
		}
		if forms := []string{"%s (%s)", "%s [%s]", "%s, %s", "%s_%s"}; c.unit != "" {
			heading = fmt.Sprintf(forms[random.IntN(len(forms))], heading, c.unit)
		}
		headings = append(headings, heading)
	}
	return headings
}

// unusedAndUnnamed returns the headings that are not read as their inputs, and that no message names.
// A refusal need name only one, since nothing is designed.
func unusedAndUnnamed(s *spec.Spec, refusal error, columns []renamable, headings []string) (unnamed []string) {
	if refusal != nil {
		if slices.ContainsFunc(headings, func(h string) bool { return strings.Contains(refusal.Error(), `"`+h+`"`) }) {
			return nil
		}
		return headings
	}
	for i, c := range columns {
		_, used := s.Grid.Field(c.input)
		if used == nil && !strings.Contains(strings.Join(s.Warnings, "\n"), `"`+headings[i]+`"`) {
			unnamed = append(unnamed, headings[i])
		}
	}
	return unnamed
}
