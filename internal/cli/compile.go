package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"fuzzysleec/pkg/sleec"
)

const nestedUsage = "count a defeater only if all before it hold; without this, the last true one wins"

func compileCommand(c *console) *cobra.Command {
	var nested bool
	command := &cobra.Command{
		Use:     "compile FILE",
		Short:   "Print a rule file as the IF / ELSE IF / ELSE chain that runs",
		Long:    "Print a rule file as the IF / ELSE IF / ELSE chain that runs. What is printed loads again with the same meaning.",
		Example: "  sleec compile config/curtains.sleec",
		Args:    takes(1, 1, "one rule file"),
		RunE: c.action(func(args []string) error {
			program, err := loadProgram(args[0], nil, nested)
			if err != nil {
				return err
			}
			c.warnOf(program)
			c.printf("%s\n", printableLines(strings.TrimRight(program.String(), "\n")))
			return nil
		}),
	}
	command.Flags().BoolVar(&nested, "nested", false, nestedUsage)
	return command
}

// warnOf prints what is doubtful in a rule file.
func (c *console) warnOf(program *sleec.Program) {
	for _, w := range program.Warnings() {
		w.Message = "warning: " + w.Message
		c.warn(w.Error())
	}
}
