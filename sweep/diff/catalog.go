package diff

import (
	"path/filepath"

	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// checkCatalogs makes sure that each side's catalog is as its run wrote it, and so says what its cases and tables say.
// The catalog itself is not read.
func (c *comparer) checkCatalogs() error {
	var paths, actual, recorded [2]string
	for side, s := range c.Sources {
		paths[side] = s.Document(".html")
		if paths[side] == "" || c.reader.Sheet != "" {
			continue
		}
		hash, err := read.HashText(paths[side])
		if err != nil {
			return err
		}
		actual[side] = hash
		if s.Manifest != nil {
			recorded[side] = s.Manifest.CatalogHash
		}
	}
	if actual[read.Old] == actual[read.New] && recorded[read.Old] == recorded[read.New] {
		return nil
	}
	for side, which := range [...]string{read.Old: "old", read.New: "new"} {
		if actual[side] != "" && recorded[side] != "" && actual[side] != recorded[side] {
			c.Doubts = append(c.Doubts, "the "+which+" catalog, "+filepath.Base(paths[side])+
				", was changed after its run wrote it; run the spec again")
		}
	}
	// A run of the first releases recorded no hash. The old side's catalog is the approved one, whatever it holds.
	switch name := filepath.Base(paths[read.New]); {
	case actual[read.New] == "" || recorded[read.New] != "" || actual[read.Old] == actual[read.New]:
	case actual[read.Old] != "" && c.ShouldPrintAlike() && c.Basis != nil && !c.Basis.IsConverted():
		c.Doubts = append(c.Doubts, "the catalog "+name+" differs, though the spec and the cases give no reason")
	default:
		c.Notes = append(c.Notes, "No run.json has a hash of "+name+", so it is taken to show the tables that were compared")
	}
	return nil
}
