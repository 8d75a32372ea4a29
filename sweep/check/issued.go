package check

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/spec"
)

// An issuedRun is the designs of a stored run, by the cases of today's spec that they belong to.
type issuedRun struct {
	run       *manifest.Run
	grid      *grid.Grid
	system    units.System
	variables []int

	header  []string
	keys    []key // the stored run's, which today's spec has too
	designs map[string]*issuedDesign
	order   []*issuedDesign
	fixed   []query.Change // what the run says was built in all its cases
	asked   bool           // today's spec is narrowed to the cases that are asked about
}

// A key is a column that helps to tell a stored run's cases apart.
type key struct {
	column, axis int
	field        *grid.Field
}

type issuedDesign struct {
	name    string
	design  engine.Design
	built   []query.Change
	options map[int]int // points, by chosen axis
}

// readIssued reads a run's folder, or the folder of that spec's run within it.
func readIssued(dir string, s *spec.Spec, variables []int) (*issuedRun, error) {
	run, err := manifest.Read(dir)
	if errors.Is(err, fs.ErrNotExist) {
		if run, err = manifest.Read(filepath.Join(dir, s.Name)); errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("--issued: neither %s nor %s holds a %s; name the folder that a run wrote",
				dir, filepath.Join(dir, s.Name), manifest.File)
		}
		dir = filepath.Join(dir, s.Name)
	}
	if err != nil {
		return nil, fmt.Errorf("--issued: %w", err)
	}
	if run.Model != s.Grid.Model.Name {
		return nil, fmt.Errorf("--issued: %s is a run of %s, but the spec is for %s", dir, run.Model, s.Grid.Model.Name)
	}
	r := &issuedRun{run: run, grid: s.Grid, variables: variables, designs: map[string]*issuedDesign{}, asked: len(s.Source.Set) > len(s.Changed)}
	if run.Units == units.SI.String() {
		r.system = units.SI
	}
	path := filepath.Join(dir, manifest.CasesFile)
	if !slices.Contains(run.Files, manifest.CasesFile) {
		path = filepath.Join(dir, run.Name+".xlsx")
	}
	if err := errors.Join(r.readFixed(), r.readCases(path)); err != nil {
		return nil, fmt.Errorf("--issued: %w", err)
	}
	return r, nil
}

// isBuilt reports whether a stored run's value of an input says what was built, other than by a design variable.
func (r *issuedRun) isBuilt(i int) bool {
	in := r.grid.Inputs[i]
	if a, f := r.grid.Field(in.Name); r.grid.Varies(i) && (r.grid.Axes[a].Covered || f.Upto != nil) {
		return false // the design is for all its values
	}
	return !slices.Contains(r.variables, i) && (in.Role == engine.Built || slices.Contains(r.run.Chosen, in.Column(r.system)))
}

// readFixed reads what was built in every case. An input that the run neither fixed nor varied was left out.
func (r *issuedRun) readFixed() error {
	for i, in := range r.grid.Inputs {
		text, isFixed := r.run.Fixed[in.Name]
		if !r.isBuilt(i) || slices.Contains(r.run.Axes, in.Column(r.system)) || (!isFixed && in.Default != "") {
			continue
		}
		v, err := in.Parse(text)
		if isFixed && err != nil {
			return fmt.Errorf("%s: %s: %w", manifest.File, in.Name, err)
		}
		r.fixed = append(r.fixed, query.Change{Input: i, Value: v})
	}
	return nil
}

func (r *issuedRun) readCases(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return fmt.Errorf("the run's cases cannot be read: %w", err)
	}
	defer func() { _ = file.Close() }() // it was only read
	known := func(cell string) bool { return cell == manifest.Status || cell == manifest.Governs }
	rows, err := tabular.Open(path, file, tabular.Options{Known: known, Prefer: manifest.CasesSheet, MaxUnzip: 16 << 30})
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	r.header = rows.Header
	r.findKeys()
	status := slices.Index(r.header, manifest.Status)
	if status < 0 {
		return fmt.Errorf("%s has no column %s, so a run did not write it", path, manifest.Status)
	}
	fault := func(column int, err error) error { return rows.Fault(rows.Row(), column, err) }
	count := 0
	for texts := tabular.NewTexts(rows); ; {
		cells, err := texts.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err == nil && cells[status] == engine.OK.String() {
			err = r.add(cells, fault)
		}
		if err != nil {
			return err
		}
		if cells[status] != "" {
			count++
		}
	}
	if count < r.run.Cases {
		return fmt.Errorf("%s has %d of the run's %d cases, so some designs would go unchecked", path, count, r.run.Cases)
	}
	return nil
}

// lacks reports whether a design has no value for variable i, nor for one that stands for it.
func (r *issuedRun) lacks(d engine.Design, i int) bool {
	in := r.grid.Inputs[i]
	return !slices.ContainsFunc(r.variables, func(j int) bool {
		other := r.grid.Inputs[j]
		return d[j].Known && (j == i || other.ConflictsWith(in) || other.Name == in.SameAs)
	})
}

// findKeys finds the stored run's keys among today's fields.
func (r *issuedRun) findKeys() {
	for a := range r.grid.Axes {
		axis := &r.grid.Axes[a]
		for f := 0; f < len(axis.Fields) && !axis.WithinRow(); f++ {
			name := r.grid.Column(&axis.Fields[f], r.system)
			if slices.Contains(r.run.Keys, manifest.GivenPrefix+name) {
				name = manifest.GivenPrefix + name
			}
			if column := slices.Index(r.header, name); column >= 0 && slices.Contains(r.run.Keys, name) {
				r.keys = append(r.keys, key{column: column, axis: a, field: &axis.Fields[f]})
			}
		}
	}
}

// plain returns a cell as a run writes it in its plain style, whichever way the file has its numbers.
func (r *issuedRun) plain(cell string) string {
	cell = tabular.Unguard(cell)
	if v, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64); err == nil && r.run.CSVStyle != "" {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return cell
}

func (r *issuedRun) value(in engine.Input, cell string) (engine.Value, error) {
	if cell = r.plain(cell); cell == "" {
		return engine.Value{}, nil
	}
	return in.Parse(units.Join(cell, in.Unit.In(r.system)))
}

// add keeps the design in one row of the stored cases.
func (r *issuedRun) add(cells []string, fault func(column int, err error) error) error {
	d := &issuedDesign{design: make(engine.Design, len(r.grid.Inputs)), options: map[int]int{}}
	digits := make([]int, len(d.design))
	for i, in := range r.grid.Inputs {
		column := slices.Index(r.header, in.Column(r.system))
		if column < 0 || (!r.isBuilt(i) && !slices.Contains(r.variables, i)) {
			continue
		}
		v, err := r.value(in, cells[column])
		switch {
		case err != nil:
			return fault(column, err)
		case r.isBuilt(i):
			d.built = append(d.built, query.Change{Input: i, Value: v})
		default:
			d.design[i], digits[i] = v, len(strings.TrimRight(r.plain(cells[column]), "0"))
		}
	}
	for _, i := range r.variables {
		if in := r.grid.Inputs[i]; !in.Detail && r.lacks(d.design, i) {
			column := max(0, slices.Index(r.header, in.Column(r.system)))
			return fault(column, fmt.Errorf("the design has no %s, so it cannot be checked as issued", in.Column(r.system)))
		}
	}
	// Of two variables that stand for each other, one was worked out from the other and rounded, and so has more digits.
	for _, i := range r.variables {
		for _, j := range r.variables {
			if d.design[j].Known && r.grid.Inputs[i].ConflictsWith(r.grid.Inputs[j]) && digits[j] <= digits[i] {
				d.design[i] = engine.Value{}
			}
		}
	}
	r.findOptions(d, cells)

	var names, texts []string
	for _, name := range r.run.Keys {
		if column := slices.Index(r.header, name); column >= 0 {
			names = append(names, name+"="+tabular.Unguard(cells[column]))
		}
	}
	for _, k := range r.keys {
		texts = append(texts, r.plain(cells[k.column]))
	}
	d.name, r.order = strings.Join(names, " "), append(r.order, d)
	if id := strings.Join(texts, "\x00"); r.designs[id] == nil && (len(r.keys) > 0 || len(r.run.Keys) == 0) {
		r.designs[id] = d
	}
	return nil
}

// findOptions finds a stored row's option on each of today's chosen axes that has it, so that the row shows its name.
func (r *issuedRun) findOptions(d *issuedDesign, cells []string) {
	for a, axis := range r.grid.Axes {
		for point := 0; axis.Chosen && point < axis.Len(); point++ {
			differs := func(f *grid.Field) bool {
				column := slices.Index(r.header, r.grid.Column(f, r.system))
				return column < 0 || r.plain(cells[column]) != r.plain(r.grid.Text(f, point, r.system))
			}
			if !slices.ContainsFunc(axis.Keys(), differs) {
				d.options[a] = point
			}
		}
	}
}

func (r *issuedRun) find(at []int) *issuedDesign {
	var texts []string
	for _, k := range r.keys {
		texts = append(texts, r.plain(r.grid.Text(k.field, at[k.axis], r.system)))
	}
	return r.designs[strings.Join(texts, "\x00")]
}

// design is query.Check.Issued. What was built stays as it was issued, unless today's spec says that it is weaker in a
// way that can be found out after the pour, as a concrete's strength is.
func (r *issuedRun) design(at []int) (engine.Design, []query.Change) {
	d := r.find(at)
	if d == nil {
		return nil, nil
	}
	for a, point := range d.options {
		at[a] = point
	}
	built := slices.DeleteFunc(slices.Concat(r.fixed, d.built), func(c query.Change) bool {
		return r.isHarsherToday(c) || r.isUnused(c.Input, at)
	})
	return d.design, built
}

func (r *issuedRun) isHarsherToday(c query.Change) bool {
	today := r.grid.Constant(c.Input)
	return today.Known && c.Value.Known && float64(r.grid.Inputs[c.Input].Harsher)*(today.Num-c.Value.Num) > 0
}

// isUnused reports whether today's case gives a condition of the site in place of input i, as a wind pressure stands
// for all that it is worked out from. The stored run has that input's default all the same.
func (r *issuedRun) isUnused(i int, at []int) bool {
	g := r.grid
	for j := range g.Inputs {
		if !g.Inputs[j].ConflictsWith(g.Inputs[i]) || r.isBuilt(j) {
			continue
		}
		if a, f := g.Field(g.Inputs[j].Name); g.Fixed[j].Known || (g.Varies(j) && f.Values[at[a]].Known) {
			return true
		}
	}
	return false
}

// unmatched names the issued designs that no row of today's spec has taken, unless only some rows were asked about.
func (r *issuedRun) unmatched() (names []string) {
	if r.asked {
		return nil
	}
	taken := map[*issuedDesign]bool{}
	for at := range r.grid.All() {
		taken[r.find(at)] = true
	}
	for _, d := range r.order {
		if !taken[d] {
			names = append(names, d.name)
		}
	}
	return names
}

func (r *issuedRun) title() string {
	if r.run.Project.Revision != "" {
		return r.run.Title + ", revision " + r.run.Project.Revision
	}
	return r.run.Title
}

// remarks says where today's spec would build something else than was issued.
func (r *issuedRun) remarks() []string {
	lines := []string{"The designs are those issued in " + tabular.Printable(r.title()) + "."}
	for _, i := range r.variables {
		if in := r.grid.Inputs[i]; in.Detail && !slices.Contains(r.header, in.Column(r.system)) {
			lines = append(lines, fmt.Sprintf("The run does not record %s, which is taken as today's method would build it.", in.Name))
		}
	}
	for _, c := range r.fixed {
		in, today := r.grid.Inputs[c.Input], r.grid.Constant(c.Input)
		was, is := in.Display(c.Value, r.system), in.Display(today, r.system)
		switch {
		case was == is || r.grid.Varies(c.Input):
		case r.isHarsherToday(c):
			lines = append(lines, fmt.Sprintf("%s is taken as today's %s, which is harsher than the %s issued.", in.Name, is, was))
		default:
			lines = append(lines, fmt.Sprintf("%s is held at the %s issued, though today's spec has %s.", in.Name, cmp.Or(was, "none"), cmp.Or(is, "none")))
		}
	}
	return lines
}
