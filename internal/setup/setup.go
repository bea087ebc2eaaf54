// Package setup reads the files that the settings name, so that the gate need not know of files.
package setup

import (
	"errors"

	"fuzzysleec/config"
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/params"
	"fuzzysleec/internal/profile"
	"fuzzysleec/internal/speech"
	"fuzzysleec/internal/textfile"
)

const shippedRules = "curtains.sleec"

// Norm loads the rules, the profile and the language. It lists the faults of all three at once.
func Norm(s params.Settings) (*curtain.Norm, error) {
	rules, rulesErr := loadRules(s.Rules)
	prof, profileErr := profile.Load(s.Profile)
	language, languageErr := speech.Load(s.Language)
	if err := errors.Join(rulesErr, profileErr, languageErr); err != nil {
		return nil, err
	}
	return curtain.NewNorm(rules, prof, language), nil
}

func loadRules(path string) (*curtain.Rules, error) {
	if path == "" {
		source, err := config.Files.ReadFile(shippedRules)
		if err != nil {
			return nil, err
		}
		return curtain.LoadRules(shippedRules, string(source))
	}
	source, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	return curtain.LoadRules(path, source)
}
