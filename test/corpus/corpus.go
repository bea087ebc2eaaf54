// Package corpus finds the public data that some tests read. It is not part of the repository.
package corpus

import (
	"os"
	"path/filepath"
	"testing"
)

// Path returns the path of a file under CORPUS_DIR, and skips the test when that is unset.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	dir := os.Getenv("CORPUS_DIR")
	if dir == "" {
		tb.Skipf("needs the public data file %s: set CORPUS_DIR to the folder that holds it", name)
	}
	return filepath.Join(dir, name)
}
