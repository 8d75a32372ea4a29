package export

import (
	"bytes"
	"context"
	"io"
)

// An interruptible writer fails once its context ends, which stops a long rendering.
type interruptible struct {
	ctx context.Context
	w   io.Writer
}

func (i interruptible) Write(p []byte) (int, error) {
	if i.ctx.Err() != nil {
		return 0, context.Cause(i.ctx)
	}
	return i.w.Write(p)
}

// unlessInterrupted returns what some work returns, or returns at once when ctx ends. The work is then left to
// finish by itself, so it must do no more than compute, read, and write to an interruptible writer.
func unlessInterrupted[T any](ctx context.Context, work func() (T, error)) (result T, err error) {
	type outcome struct {
		result T
		err    error
	}
	done := make(chan outcome, 1)
	go func() {
		result, err := work()
		done <- outcome{result, err}
	}()
	select {
	case o := <-done:
		return o.result, o.err
	case <-ctx.Done():
		return result, context.Cause(ctx)
	}
}

// inMemory returns the bytes of a document whose making may go a long time without a write.
func inMemory(ctx context.Context, write func(io.Writer) error) ([]byte, error) {
	return unlessInterrupted(ctx, func() ([]byte, error) {
		var document bytes.Buffer
		err := write(interruptible{ctx, &document})
		return document.Bytes(), err
	})
}

// announce reports the start of a stage that has no steps to count.
func (o Options) announce(stage string) {
	if o.Progress != nil {
		o.Progress(stage, 0, 1)
	}
}
