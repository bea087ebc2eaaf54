package speech_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fuzzysleec/internal/speech"
)

func TestExampleOpens(t *testing.T) {
	l := load(t, "en")
	assert.Equal(t, speech.Open, l.Understand(l.Example(), ""))
}
