package params

import (
	"errors"
	"fmt"
	"strings"
)

// FromArgs returns the settings that the -p options after --ros-args give. It lists every fault at once.
func FromArgs(args []string) (Settings, error) {
	s := Defaults()
	var faults []error
	for i := 1; i < len(args); i++ {
		if args[i-1] != "-p" && args[i-1] != "--param" {
			continue
		}
		name, value, ok := strings.Cut(args[i], ":=")
		if !ok {
			faults = append(faults, fmt.Errorf("-p %s: write it as -p name:=value", args[i]))
			continue
		}
		faults = append(faults, s.Set(name, value))
	}
	return s, errors.Join(faults...)
}
