// Package manifest is the file run.json, which says what a run's folder holds and where it came from.
package manifest

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/words"
)

// The names in a run's folder.
const (
	File       = "run.json"
	CasesFile  = "cases.csv"
	CasesSheet = "Cases"
	TablesDir  = "tables"
)

// The columns of cases.csv that every model has.
const (
	Status      = "status"
	Governs     = "governs"
	Utilization = words.Utilization
	Note        = "note"

	// GivenPrefix starts the column of a design variable that only some cases give, to tell it from the result.
	GivenPrefix = words.GivenPrefix

	// CounterSuffix ends the column of running numbers that a run gives a list whose rows repeat.
	CounterSuffix = "_row"
)

// What a workbook's writer and the diff's reader of it must agree on.
const (
	GovernsHead = "Governed by" // over the governing check in a schedule
	LongestTab  = 26            // letters in a sheet's name: Excel's 31, less some for a number
)

// UtilizationOutput declares the column utilization, so that it is printed and compared as outputs are.
func UtilizationOutput() engine.Output {
	return engine.Output{Name: Utilization, Label: "Demand/capacity ratio", FormerLabel: "Largest ratio", Decimals: 3}
}

// Format is the version of run.json and of the CSV files beside it.
const Format = 1

// A Run describes one run of one spec.
type Run struct {
	Format    int               `json:"format_version"`
	Program   string            `json:"program_version"`
	Name      string            `json:"name"`
	Title     string            `json:"title"`
	Model     string            `json:"model"`
	Units     string            `json:"units"`
	SpecHash  string            `json:"spec_sha256"`
	Lists     map[string]string `json:"list_sha256,omitempty"`
	Overrides []string          `json:"overrides,omitempty"`
	Cases     int               `json:"cases"`
	Keys      []string          `json:"keys"`                  // the columns that tell the cases apart
	Axes      []string          `json:"axes"`                  // all the columns that the grid gives, keys included
	Chosen    []string          `json:"chosen,omitempty"`      // those among them that name the option chosen for a site
	Fixed     map[string]string `json:"fixed"`                 // every input that has one value throughout, defaults included
	Given     []string          `json:"given"`                 // those among them that the spec sets
	Results   []Result          `json:"results,omitempty"`     // the columns that the run computes
	Method    []string          `json:"assumptions,omitempty"` // the model's, with what it does not check
	Revision  int               `json:"revision,omitempty"`    // how many revisions that method has had
	CSVStyle  string            `json:"csv_style,omitempty"`   // if it is not plain
	Tables    []Table           `json:"tables,omitempty"`
	Files     []string          `json:"files"` // all that the run wrote, and so all that the next may replace

	// The first releases did not record what follows.

	Grid        []Axis   `json:"grid"`                     // empty, but not nil, for a single case
	Remarks     []string `json:"remarks,omitempty"`        // the columns of words among the results, such as governs
	CatalogHash string   `json:"catalog_sha256,omitempty"` // by HashText, so that an edited catalog can be told
	FeetInches  bool     `json:"feet_inches,omitempty"`    // its documents print lengths so
	Producer    string   `json:"producer,omitempty"`
	Project     Project  `json:"project,omitzero"`
}

// A Project is the title block of a run's documents, which a revision notice repeats. It has the fields of spec.Project.
type Project struct {
	Name       string `json:"name,omitempty"`
	Number     string `json:"number,omitempty"`
	Client     string `json:"client,omitempty"`
	PreparedBy string `json:"prepared_by,omitempty"`
	CheckedBy  string `json:"checked_by,omitempty"`
	Revision   string `json:"revision,omitempty"`
	Date       string `json:"date,omitempty"`
}

// An Axis says what the columns of one axis of the grid hold.
type Axis struct {
	Name    string   `json:"name"`
	Varied  []string `json:"varied,omitempty"`  // inputs whose values the spec lists: another value is another site
	Labels  []string `json:"labels,omitempty"`  // the user's own: linked names, marks, remarks and prices
	Counter string   `json:"counter,omitempty"` // running numbers, which shift when a row is added
	Inputs  []string `json:"inputs,omitempty"`  // the inputs behind a linked name or a row of a list
}

// HashText returns the SHA-256 of a text without its carriage returns, which git adds on Windows.
func HashText(r io.Reader) (string, error) {
	text, err := io.ReadAll(r)
	return fmt.Sprintf("%x", sha256.Sum256(bytes.ReplaceAll(text, []byte("\r"), nil))), err
}

// A Table describes one CSV file under tables/. Its first columns are its panels and then its rows.
type Table struct {
	File   string   `json:"file"`
	Title  string   `json:"title"`
	Layout string   `json:"layout"`          // its name in the spec
	Sheet  []string `json:"sheet,omitempty"` // name=value, in US units, for what tells it from that layout's other tables
	Where  []string `json:"where,omitempty"` // likewise for the other axes that hold throughout; a * stands for several values
	Panels []string `json:"panels,omitempty"`
	Rows   []string `json:"rows,omitempty"`

	// The first releases did not record the rest of the layout.
	Columns []string `json:"columns,omitempty"` // axes
	Values  []string `json:"values,omitempty"`  // outputs, without their units
	Join    string   `json:"join,omitempty"`
}

// Read returns the manifest in a folder. Where there is none, the error is fs.ErrNotExist.
func Read(dir string) (*Run, error) {
	path := filepath.Join(dir, File)
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	run := new(Run)
	text, err := tabular.Text(data)
	if err == nil {
		err = json.Unmarshal([]byte(text), run)
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s is damaged: %w", path, err)
	case run.Format < 1:
		return nil, fmt.Errorf("%s has no format_version, so designtab did not write it", path)
	case run.Format > Format:
		return nil, fmt.Errorf("%s has format version %d, and this program reads up to %d; use a newer designtab", path, run.Format, Format)
	}
	return run, nil
}
