package backend_test

import (
	"testing"

	"fuzzysleec/rclgo/internal/backend"
	"fuzzysleec/test/busconform"
)

func TestConformance(t *testing.T) { busconform.Run(t, backend.Open) }
