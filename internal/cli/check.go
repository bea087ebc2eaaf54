package cli

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"fuzzysleec/internal/profile"
	"fuzzysleec/pkg/sleec"
)

// A fileReport is what sleec check found in one file. Its JSON keys are a released interface.
type fileReport struct {
	File     string    `json:"file"`
	OK       bool      `json:"ok"`
	Errors   []finding `json:"errors"`
	Warnings []finding `json:"warnings"`
}

// A finding is one error or warning. A line or column of 0 is one that it does not have.
type finding struct {
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
	Fix     string `json:"fix"`
}

// placedMessage takes apart what follows the file's name in "file:line:column: message; fix".
var placedMessage = regexp.MustCompile(`^(?::(\d+))?(?::(\d+))?(?:: )?(.*?)(?:; (.*))?$`)

func checkCommand(c *console) *cobra.Command {
	var (
		profileName string
		asJSON      bool
	)
	command := &cobra.Command{
		Use:     "check FILE...",
		Short:   "Find the mistakes in rule files, and in a profile",
		Example: "  sleec check config/curtains.sleec\n  sleec check --profile config/profiles/example.yaml",
	}
	command.Args = func(_ *cobra.Command, args []string) error {
		if command.Flags().Changed("profile") {
			return nil
		}
		return takes(1, math.MaxInt, "a rule file, or --profile")(command, args)
	}
	command.RunE = c.action(func(paths []string) error {
		var results []error
		for _, path := range paths {
			_, err := loadProgram(path, nil, false)
			results = append(results, c.reportCheck(path, err, asJSON))
		}
		if command.Flags().Changed("profile") {
			_, err := profile.Load(profileName)
			results = append(results, c.reportCheck(profileName, err, asJSON))
		}
		return errors.Join(results...)
	})
	addProfileFlag(command, &profileName)
	addJSONFlag(command, &asJSON)
	return command
}

// reportCheck prints the result of loading one file, and returns an exitError if that failed.
func (c *console) reportCheck(file string, faults error, asJSON bool) error {
	report := fileReport{File: file, OK: faults == nil, Errors: findings(file, faults), Warnings: []finding{}}
	if !report.OK {
		c.warn(faults.Error())
	}
	switch {
	case asJSON:
		if err := c.jsonLine(report); err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
	case report.OK:
		c.printf("%s: ok\n", printable(file))
	default:
		c.printf("%s: %s\n", printable(file), count(len(report.Errors), "error"))
	}
	if !report.OK {
		return exitError(exitBadInput)
	}
	return nil
}

func findings(file string, err error) []finding {
	found := []finding{}
	var mistakes sleec.Errors
	if errors.As(err, &mistakes) {
		for _, m := range mistakes {
			found = append(found, finding{m.Position.Line, m.Position.Column, m.Message, m.Fix})
		}
	} else if err != nil {
		for text := range strings.SplitSeq(err.Error(), "\n") {
			parts := placedMessage.FindStringSubmatch(strings.TrimPrefix(text, file))
			line, _ := strconv.Atoi(parts[1]) // An absent number is 0.
			column, _ := strconv.Atoi(parts[2])
			found = append(found, finding{line, column, parts[3], parts[4]})
		}
	}
	return found
}
