package cli

import (
	"errors"
	"fmt"
	"path"
	"path/filepath"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/record/bag"
	"fuzzysleec/internal/record/replay"
	"fuzzysleec/internal/record/report"
	"fuzzysleec/internal/ros/params"
)

// replayer is one run of sleec replay.
type replayer struct {
	*console
	// flags holds the settings that the command line may give. Those that it does give win over the parameter files.
	flags                      params.Settings
	set                        *pflag.FlagSet
	paramFiles, remapTexts     []string
	remaps                     []replay.Remap
	namespace, compare, report string
	asJSON, steps, allAlerts   bool
}

func replayCommand(c *console) *cobra.Command {
	r := &replayer{console: c, flags: params.Defaults()}
	command := &cobra.Command{
		Use:   "replay BAG",
		Short: "Decide each request in a recording, as the robot would today",
		Long: `Decide each request in a recording, as the robot would today.

BAG is a rosbag2 folder, or one .mcap or .db3 file. It is never written to. Where it holds the node's own
decisions, those that differ are shown. A cut or damaged bag is replayed as far as it can be, with exit status 3.`,
		Example: `  sleec replay examples/morning --age 82
  sleec replay examples/morning --age 82 --compare paper --report morning.html
  sleec replay night --params-file robot.yaml --remap vitals/heart_rate:=/wristband/pulse --json`,
		Args:    takes(1, 1, wantsBag),
		PreRunE: func(*cobra.Command, []string) error { return r.checkUsage() },
		RunE:    c.action(r.run),
	}
	addSettingsFlags(command, &r.flags)
	addJSONFlag(command, &r.asJSON)
	flags := command.Flags()
	flags.StringArrayVar(&r.paramFiles, "params-file", nil, "the robot's parameter `file`; may be repeated; flags win")
	flags.StringArrayVar(&r.remapTexts, "remap", nil, "find the node's topic in the bag: `FROM:=TO`; may be repeated")
	flags.StringVar(&r.namespace, "namespace", "", "the robot's `namespace`, when the bag holds several")
	flags.StringVar(&r.compare, "compare", "", "show where another `profile` would decide differently")
	flags.StringVar(&r.report, "report", "", "write an HTML report to this `file`")
	flags.BoolVar(&r.steps, "steps", false, "with --json, print the steps of your own rules too")
	flags.BoolVar(&r.allAlerts, "alerts", false, "print every alert, also those that come with an answer")
	r.set = flags
	return command
}

func (r *replayer) checkUsage() error {
	for _, text := range r.remapTexts {
		remap, err := replay.ParseRemap(text)
		switch {
		case err != nil:
			return err
		case remap.From == "__ns":
			r.namespace = remap.To
		default:
			r.remaps = append(r.remaps, remap)
		}
	}
	switch {
	case r.set.Changed("report") && r.report == "":
		return errors.New("--report needs a file, such as report.html")
	case r.set.Changed("compare") && r.compare == "":
		return errors.New("--compare needs a profile: resting, paper, or a file")
	}
	return nil
}

func (r *replayer) run(args []string) error {
	if r.report != "" {
		if err := report.CheckPath(r.report); err != nil {
			return err
		}
	}
	b, err := r.openBag(args[0])
	if err != nil {
		return err
	}
	defer b.Close()
	options, err := r.options(b)
	if err != nil {
		return err
	}
	play, err := replay.New(b, options)
	if err != nil {
		return err
	}
	out := &replayOutput{replayer: r, bag: b, play: play, actions: map[engine.Action]int{}}
	out.begin()
	if err := play.Run(out.event); err != nil {
		return err
	}
	out.end()
	if options.Report != nil {
		out.qualify(options.Report)
		if err := options.Report.WriteFile(r.report); err != nil {
			return err
		}
		r.warn(fmt.Sprintf("The report is in %s.", r.report))
	}
	return r.reportDamage(b)
}

func (r *replayer) options(b *bag.Bag) (replay.Options, error) {
	// What a parameter file says depends on the namespace, so that is found first, by all that can be known without it.
	o := replay.Options{Namespace: r.namespace, Remaps: r.remaps}
	_, err := r.load(&o)
	if err != nil && len(r.paramFiles) > 0 {
		o.Settings = params.Defaults()
		o.Norm, err = curtain.Load(o.Settings.Source)
	}
	if err != nil {
		return o, err
	}
	o.Namespace, err = replay.Namespace(b, o)
	if err != nil {
		return o, err
	}
	if len(r.paramFiles) > 0 {
		warnings, err := r.load(&o)
		for _, warning := range warnings {
			r.warn("warning: " + warning)
		}
		if err != nil {
			return o, err
		}
	}
	if r.report != "" {
		full, _ := filepath.Abs(b.Path) // It only names the report.
		o.Report = report.New(filepath.Base(full))
	}
	if r.compare != "" {
		other := o.Settings.Source
		other.Profile = r.compare
		o.Compare, err = curtain.Load(other)
		if err != nil {
			return o, fmt.Errorf("--compare %s cannot be used:\n%w", r.compare, err)
		}
	}
	return o, nil
}

// load fills in the settings and the norm of the options' namespace.
func (r *replayer) load(o *replay.Options) (warnings []string, err error) {
	s := &o.Settings
	*s, warnings, err = params.FromFiles(r.paramFiles, path.Join("/", o.Namespace))
	if err != nil {
		return warnings, err
	}
	if r.set.Changed("age") {
		s.Age = r.flags.Age
	}
	for flag, field := range map[string]*string{"profile": &s.Profile, "rules": &s.Rules, "language": &s.Language} {
		if r.set.Changed(flag) {
			*field = r.set.Lookup(flag).Value.String()
		}
	}
	o.Norm, err = curtain.Load(s.Source)
	return warnings, err
}
