package serve

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/spec"
)

// addDownloads offers a schedule's files, and its drawings if it has any.
func (res *results) addDownloads(d *draft, s *spec.Spec, formats []export.SheetFormat, drawn bool) {
	res.Downloads = []download{
		{Label: "Workbook", Name: s.Name + ".xlsx", Link: d.page("/file/xlsx")},
		{Label: "CSV", Name: s.Name + ".csv", Link: d.page("/file/csv")},
	}
	for _, format := range formats {
		if !format.OneCase && (!format.Drawing || drawn) {
			res.offer(format, s.Name+"-package", d.page("/package/"+format.Name))
		}
	}
	const mostParts = 200
	count := s.Grid.Count()
	for first := 1; count > export.PackageLimit && first <= count && len(res.Parts) < mostParts; first += export.PackageLimit {
		res.Parts = append(res.Parts, fmt.Sprintf("%d-%d", first, min(count, first+export.PackageLimit-1)))
	}
}

// parse reads a draft's spec as it is now.
func (s *Server) parse(ctx context.Context, d *draft, opt spec.Options) (*spec.Spec, error) {
	state, err := d.state(s.folder)
	if err != nil {
		return nil, err
	}
	return spec.ParseContext(ctx, state.source, s.opt.Models, opt)
}

// sendRunFormat runs a draft, and sends the main file of one format.
func (s *Server) sendRunFormat(w http.ResponseWriter, r *http.Request, d *draft) error {
	formats, err := export.ParseFormats([]string{r.PathValue("format")})
	if err != nil {
		return err
	}
	parsed, err := s.parse(r.Context(), d, spec.Options{})
	if err != nil {
		return err
	}
	name := parsed.Name + "." + r.PathValue("format")
	opt := export.Options{Formats: formats, Version: s.opt.Version, Workers: backgroundWorkers()}
	return sendFile(w, r, name, func(to io.Writer) error {
		_, err := export.Write(r.Context(), parsed, opt, func(file string) (io.Writer, error) {
			if file == name || file == manifest.CasesFile {
				return to, nil
			}
			return io.Discard, nil
		})
		return err
	})
}

// sendPackage sends the sheets of a draft's cases, or of the range that the address gives as cases=FIRST-LAST.
func (s *Server) sendPackage(w http.ResponseWriter, r *http.Request, d *draft) error {
	format, err := export.FindSheetFormat(r.PathValue("format"))
	if err != nil {
		return err
	}
	parsed, err := s.parse(r.Context(), d, spec.Options{GridOnly: true, Exclusions: true})
	if err != nil {
		return err
	}
	opt := export.SheetOptions{Format: format.Name, Version: s.opt.Version}
	if cases := r.URL.Query().Get("cases"); cases != "" {
		if _, err := fmt.Sscanf(cases, "%d-%d", &opt.First, &opt.Last); err != nil {
			return fmt.Errorf("%q is not a range of cases: %w", cases, err)
		}
	}
	return sendFile(w, r, parsed.Name+"-package"+format.Endings[0], func(to io.Writer) error {
		return export.Package(r.Context(), to, parsed, opt)
	})
}

// sendOutput sends a file that a draft's last run wrote.
func (s *Server) sendOutput(w http.ResponseWriter, r *http.Request, d *draft) error {
	d.Lock()
	run := d.job.snapshot()
	d.Unlock()
	name := r.PathValue("file")
	if !slices.Contains(run.summary.Files, name) {
		return errors.New("the last run wrote no such file")
	}
	file, err := s.folder.Open(path.Join(outDir, run.spec.Name, name))
	if err != nil {
		return err
	}
	describeFile(w, r, name)
	_, _ = io.Copy(w, file) // the browser may have moved on
	return file.Close()
}

// openCase leads to the page of one design, for the case at one point of each of a draft's axes.
func (s *Server) openCase(w http.ResponseWriter, r *http.Request, d *draft) error {
	parsed, err := s.parse(r.Context(), d, spec.Options{GridOnly: true, Exclusions: true})
	if err != nil {
		return err
	}
	g := parsed.Grid
	points := strings.FieldsFunc(r.URL.Query().Get("at"), func(r rune) bool { return r == '.' })
	at := make([]int, len(g.Axes))
	for a := range at {
		if len(points) == len(at) {
			at[a], err = strconv.Atoi(points[a])
		}
		if len(points) != len(at) || err != nil || at[a] < 0 || at[a] >= g.Axes[a].Len() {
			return errors.New("the spec has changed, and no longer has that case")
		}
	}
	c, err := await(s, r, func(ctx context.Context) (designCase, error) { return rowCase(ctx, parsed, at) })
	if err != nil {
		return err
	}
	http.Redirect(w, r, s.link(c.page("")), http.StatusSeeOther)
	return nil
}

// rowCase returns the case of one row of a spec.
func rowCase(ctx context.Context, s *spec.Spec, at []int) (designCase, error) {
	row, err := s.Grid.Explain(ctx, at)
	if err != nil {
		return designCase{}, err
	}
	c := designCase{model: s.Grid.Model, inputs: s.Grid.Inputs, system: s.Units, texts: make([]string, len(s.Grid.Inputs))}
	for i, in := range c.inputs {
		c.texts[i] = in.Argument(row.Given(i))
	}
	return c, nil
}
