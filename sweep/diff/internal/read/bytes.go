package read

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"

	"github.com/designtab/designtab/sweep/internal/manifest"
)

// SameBytes reports whether two files are there, and are the same.
func SameBytes(ctx context.Context, oldPath, newPath string) bool {
	var files [2]*os.File
	for side, path := range []string{oldPath, newPath} {
		f, err := os.Open(path)
		if err != nil {
			return false
		}
		defer f.Close() //nolint:errcheck // it is only read
		files[side] = f
	}
	a, b := make([]byte, 256<<10), make([]byte, 256<<10)
	for ctx.Err() == nil {
		n, errA := io.ReadFull(files[Old], a)
		m, errB := io.ReadFull(files[New], b)
		if !bytes.Equal(a[:n], b[:m]) || errA != nil || errB != nil {
			return bytes.Equal(a[:n], b[:m]) && (errors.Is(errA, io.EOF) || errors.Is(errA, io.ErrUnexpectedEOF))
		}
	}
	return false
}

// HashText returns the hash of a text file, as run.json records it.
func HashText(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close() //nolint:errcheck // it is only read
	return manifest.HashText(f)
}
