// Package params reads the node's parameters from ROS 2 arguments.
// It is pure Go, so that the command line reads them as the robot does.
package params

import (
	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/curtain"
)

// Settings holds every parameter.
type Settings struct {
	curtain.Config
	// Profile is "resting", "paper" or a file.
	Profile string
	// Rules is a file, or "" for the shipped rules.
	Rules string
	// Language is "en", "it" or a file.
	Language   string
	Sensors    [curtain.Inputs]Source
	Transcript Source
}

// Source says how one input's topic is read.
type Source struct {
	Reliability bus.Reliability
}

// Defaults returns the settings that hold when no parameter is given.
func Defaults() Settings {
	s := Settings{Config: curtain.DefaultConfig(), Profile: "resting", Language: "en"}
	for in := range s.Sensors {
		s.Sensors[in].Reliability = bus.BestEffort
	}
	return s
}
