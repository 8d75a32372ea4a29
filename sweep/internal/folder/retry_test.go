package folder

import (
	"errors"
	"io/fs"
	"testing"
)

func TestRenameIsTriedAgainOnlyAfterAnErrorThatMayPass(t *testing.T) {
	held := errors.New("held by a scanner")
	for _, test := range []struct {
		results []error
		want    error
	}{
		{[]error{held, held, nil}, nil},
		{[]error{held, fs.ErrNotExist}, fs.ErrNotExist},
	} {
		tries := 0
		rename := func() error {
			tries++
			return test.results[tries-1]
		}
		err := retry(rename, func(err error) bool { return errors.Is(err, held) })
		if !errors.Is(err, test.want) || tries != len(test.results) {
			t.Errorf("%v: got %v after %d tries", test.results, err, tries)
		}
	}
}
