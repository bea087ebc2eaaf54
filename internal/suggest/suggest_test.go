package suggest_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fuzzysleec/internal/suggest"
)

func TestFixOffersTheNearestNameOrListsThemAll(t *testing.T) {
	valid := []string{"threshold", "room"}
	assert.Equal(t, `did you mean "threshold"?`, suggest.Fix("treshold", valid))
	assert.Equal(t, `did you mean "room"?`, suggest.Fix("ROOM", valid))
	assert.Equal(t, "use one of: threshold, room", suggest.Fix("colour", valid))
}
