package workbook

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

type failer interface {
	Helper()
	Fatal(...any)
}

func must(t failer, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "20261224", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}

func listOf(rows [][]string) Cases {
	columns := []Column{{Name: "n", Numeric: true}, {Name: "tag"}, {Name: "value", Numeric: true}}
	return Cases{Columns: columns, Keys: 1, Open: Lines(slices.Values(rows))}
}

func numbered(count int) (rows [][]string) {
	for i := range count {
		rows = append(rows, []string{strconv.Itoa(i), fmt.Sprintf("=a,\n%d", i/7), fmt.Sprintf("%d.50", i%100)})
	}
	return rows
}

func save(ctx context.Context, w io.Writer, list Cases) error {
	b := New()
	b.Cases(ctx, "Cases", list)
	return b.Save(w)
}

func saved(t failer, list Cases) []byte {
	t.Helper()
	var content bytes.Buffer
	must(t, save(context.Background(), &content, list))
	return content.Bytes()
}

// readBack returns the sheets of a list, and their rows as excelize shows them. Each sheet must state its true size.
func readBack(t failer, content []byte) (sheets []string, all [][]string) {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(content))
	must(t, err)
	for _, sheet := range f.GetSheetList() {
		rows, err := f.GetRows(sheet)
		must(t, err)
		if size, _ := f.GetSheetDimension(sheet); size != "A1:"+cell(3, len(rows)) {
			t.Fatal(sheet, "has", len(rows), "rows, but states the size", size)
		}
		for _, row := range rows[1:] {
			all = append(all, append(row, "", "")[:3])
		}
	}
	return f.GetSheetList(), all
}

func TestLongListContinuesOnFurtherSheets(t *testing.T) {
	for _, c := range []struct {
		rows   int
		limits sheetLimits
		sheets int
	}{
		{0, excelLimits, 1},
		{6, sheetLimits{3, 1 << 30}, 2},
		{7, sheetLimits{3, 1 << 30}, 3},
		{3100, sheetLimits{1500, 1 << 30}, 3},
		{3100, sheetLimits{1 << 20, 700_000}, 2},
	} {
		want := numbered(c.rows)
		list := listOf(want)
		list.limits = c.limits
		content := saved(t, list)
		sheets, got := readBack(t, content)
		if !slices.Equal(sheets, []string{"Cases", "Cases 2", "Cases 3"}[:c.sheets]) {
			t.Errorf("%v: the sheets are %q", c, sheets)
		}
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("%v: other rows were read back", c)
		}
		for name, part := range unzip(t, content) {
			if int64(len(part)) > c.limits.bytes {
				t.Errorf("%v: %s has %d bytes", c, name, len(part))
			}
		}
	}
}

func TestSameBytesOnAnyWorkers(t *testing.T) {
	list := listOf(numbered(9 * chunkRows))
	list.Workers = 1
	want := saved(t, list)
	for _, list.Workers = range []int{2, 5, 64} {
		if !bytes.Equal(saved(t, list), want) {
			t.Errorf("%d workers give other bytes than one", list.Workers)
		}
	}
}

func TestAnyTextReadsBackAsItWas(t *testing.T) {
	scraps := []string{
		"", " ", "\n", "\t", ",", `"`, "'", "=", "-", "<", "&amp;", "]]>", "_x0041_", "_", "x005F_", "é", "柱", "😀",
		"0", "7", ".", "1e3", "NaN", "12345678901234567890", "\x1b",
	}
	join := func(s []string) string { return strings.Join(s, "") }
	text := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(scraps), 0, 4), join)
	rapid.Check(t, func(t *rapid.T) {
		var rows, want [][]string
		for i, s := range rapid.SliceOfN(text, 1, 30).Draw(t, "texts") {
			n, shown := strconv.Itoa(i), tabular.Printable(s)
			rows, want = append(rows, []string{n, s, s}), append(want, []string{n, shown, shown})
		}
		if _, got := readBack(t, saved(t, listOf(rows))); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestXMLStaysWithinItsBound(t *testing.T) {
	l := &longList{Cases: listOf(nil), styles: New().plain, widths: []float64{9, 9, 9}}
	for _, text := range []string{"", "1", " ", " &&&", " _x0041_x0041_"} {
		csv := []byte(tabular.Line(text, text, text) + "\n")
		xml, err := newFormatter(l).appendRows(nil, csv, excelize.TotalRows, 1)
		if most := maxXMLBytes(csv, 1, 3); err != nil || int64(len(xml)) > most {
			t.Errorf("%q takes %d bytes, and the bound is %d (%v)", text, len(xml), most, err)
		}
	}
}

func TestTextTooLongForACellSaysSo(t *testing.T) {
	fits, long := strings.Repeat("é", excelize.TotalCellChars), strings.Repeat("😀", 20_000)
	_, got := readBack(t, saved(t, listOf([][]string{{"1", fits, long}})))
	if cut := got[0][2]; got[0][1] != fits || !strings.HasSuffix(cut, "😀"+cutNotice) || cellText(cut) != cut {
		t.Errorf("the cells have %d and %d bytes, and end in %q", len(got[0][1]), len(cut), cut[len(cut)-80:])
	}
}

func TestDamagedCasesAreAnError(t *testing.T) {
	const whole = "1,a,2\n3,b,4\n"
	for _, readings := range [][2]string{
		{"1,a,2\n3,b,4", whole}, {"1,a,2\n3,b\n", whole}, {"1,\"a,2\n", whole},
		{whole, "1,a,2\n"}, {whole, "1,a,2,3,b,4\n"}, {whole, "1,a\n2,3,b,4\n"}, {whole, "1,\",2\n3,b,4\n"},
	} {
		list, opened := listOf(nil), 0
		list.Open = func() (io.ReadCloser, error) {
			opened++
			return io.NopCloser(strings.NewReader(readings[opened-1])), nil
		}
		if err := save(t.Context(), io.Discard, list); err == nil {
			t.Errorf("%q gave a workbook", readings)
		}
	}
}

// A disk is full after so many bytes.
type disk int

var errFull = errors.New("no space left")

func (d *disk) Write(p []byte) (int, error) {
	*d -= disk(len(p))
	if *d < 0 {
		return 0, errFull
	}
	return len(p), nil
}

func TestFullDiskIsAnError(t *testing.T) {
	list := listOf(numbered(8 * chunkRows))
	size := len(saved(t, list))
	for _, room := range []int{0, size / 10, size / 2, size - 1} {
		if err := save(t.Context(), new(disk(room)), list); !errors.Is(err, errFull) {
			t.Errorf("with room for %d of %d bytes the error is %v", room, size, err)
		}
	}
}

func TestProgressAndInterrupt(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var told [][2]int
	list := listOf(numbered(20 * chunkRows))
	list.Progress = func(done, total int) {
		told = append(told, [2]int{done, total})
		if len(told) == 2 {
			stop()
		}
	}
	err := save(ctx, io.Discard, list)
	if want := [][2]int{{chunkRows, 20 * chunkRows}, {2 * chunkRows, 20 * chunkRows}}; !slices.Equal(told, want) {
		t.Errorf("the progress is %v, want %v", told, want)
	}
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
