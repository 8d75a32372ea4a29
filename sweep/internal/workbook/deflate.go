package workbook

// Formatting and deflating the rows of the cases is nearly all the work of a large workbook. Here the workers do both,
// each to a chunk of its own, and the chunks are joined in order into one deflate stream.

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"
)

// A job is a chunk on its way through the workers.
type job struct {
	piece
	csv         []byte
	first, rows int // the first is a row of the sheet
	done        chan error
}

// deflate writes the pieces of a whole sheet: the XML that excelize made, with the rows at the end of its own.
func (r *longRows) deflate(frame []byte, write func(*piece) error) (err error) {
	source, err := r.Open()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	if _, err := io.CopyN(io.Discard, source, r.offset); err != nil {
		return err
	}
	at, deflater := bytes.LastIndex(frame, []byte("</sheetData>")), newDeflater()
	head, tail := &piece{plain: frame[:at]}, &piece{plain: frame[at:]}
	if err := errors.Join(head.deflate(deflater, false), tail.deflate(deflater, true), write(head)); err != nil {
		return err
	}
	if err := r.deflateChunks(source, write); err != nil {
		return err
	}
	return write(tail)
}

func (r *longRows) deflateChunks(source io.Reader, write func(*piece) error) error {
	const jobsPerWorker = 3 // how far the workers may run ahead of a slow chunk
	workers := min(cmp.Or(max(0, r.Workers), runtime.GOMAXPROCS(0)), len(r.chunks))
	jobs := make([]job, workers*jobsPerWorker)
	todo := make(chan *job, len(jobs))
	var group sync.WaitGroup
	for range workers {
		group.Go(func() { r.work(todo) })
	}
	defer group.Wait()
	defer close(todo)
	return r.feed(source, jobs, todo, write)
}

// feed hands the chunks out through a ring of jobs. It writes each job's last chunk before it gives it the next.
func (r *longRows) feed(source io.Reader, jobs []job, todo chan<- *job, write func(*piece) error) error {
	row := 2
	for n := range len(r.chunks) + len(jobs) {
		j := &jobs[n%len(jobs)]
		if n >= len(jobs) {
			if err := r.collect(j, write); err != nil {
				return err
			}
		}
		if n < len(r.chunks) {
			c := r.chunks[n]
			j.csv, j.first, j.rows, j.done = slices.Grow(j.csv[:0], c.size)[:c.size], row, c.rows, make(chan error, 1)
			if _, err := io.ReadFull(source, j.csv); err != nil {
				return fmt.Errorf("reading the cases back: %w", err)
			}
			row += c.rows
			todo <- j
		}
	}
	return nil
}

// collect waits for a job, and writes it.
func (r *longRows) collect(j *job, write func(*piece) error) error {
	if err := cmp.Or(<-j.done, context.Cause(r.ctx)); err != nil {
		return err
	}
	r.done += j.rows
	if r.Progress != nil {
		r.Progress(r.done, r.total)
	}
	return write(&j.piece)
}

func (r *longRows) work(todo <-chan *job) {
	f, deflater := newFormatter(r.longList), newDeflater()
	for j := range todo {
		var err error
		if j.plain, err = f.appendRows(j.plain[:0], j.csv, j.first, j.rows); err == nil {
			err = j.deflate(deflater, false)
		}
		j.done <- err
	}
}
