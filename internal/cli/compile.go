package cli

import (
	"strings"

	"github.com/spf13/cobra"
)

func compileCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:     "compile FILE",
		Short:   "Print a rule file as the IF / ELSE IF / ELSE chain that runs",
		Long:    "Print a rule file as the IF / ELSE IF / ELSE chain that runs. What is printed loads again with the same meaning.",
		Example: "  sleec compile config/curtains.sleec",
		Args:    takes(1, 1, "one rule file"),
		RunE: c.action(func(args []string) error {
			program, err := loadProgram(args[0], nil, false)
			if err != nil {
				return err
			}
			c.printf("%s\n", printableLines(strings.TrimRight(program.String(), "\n")))
			return nil
		}),
	}
}
