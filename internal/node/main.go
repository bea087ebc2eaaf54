package node

import (
	"context"
	"errors"
	"fmt"
	"os"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/ros/bus"
	"fuzzysleec/internal/ros/params"
	"fuzzysleec/internal/ros/paramsrv"
	"fuzzysleec/internal/version"
)

const help = `curtain_node decides spoken requests about the curtains, live on ROS 2.

Usage:
  curtain_node [--ros-args OPTION... [--]]...
  curtain_node --help | --version

Options, after --ros-args:
  -p NAME:=VALUE       set a parameter, as -p age:=82
  --params-file FILE   read parameters from a file; a later source wins
  -r FROM:=TO          remap a topic; -r __ns:=/room1 sets the namespace
  --log-level LEVEL    debug, info, warn, error or fatal
  -e ENCLAVE           the security enclave

config/params.yaml, installed under share/fuzzy_sleec, describes each parameter.
SIGHUP reloads the rules, the profile and the language. Send it to this process, not to ros2 launch.

Exit status: 0 stopped, 1 bad input or another node in the room, 2 bad usage.
`

// Opener creates a ROS 2 node from a program's arguments.
type Opener func(name string, args []string) (bus.Bus, error)

// Main runs the node as a program until it is stopped, and returns its exit status.
func Main(args []string, backEnd string, open Opener) int {
	command, err := params.ParseCommand(args)
	switch {
	case err != nil:
		fmt.Fprintf(os.Stderr, "%v\nRun '%s --help' for usage.\n", err, params.NodeName)
		return 2
	case command.Help:
		fmt.Print(help)
	case command.Version:
		// Released scripts read the version from the first line, or from the last word.
		fmt.Println(params.NodeName, "version", version.Version)
		fmt.Println("the", backEnd, "back end of fuzzy_sleec", version.Version)
	default:
		if err := serve(args, command, open); err != nil {
			fmt.Fprintln(os.Stderr, err)
			return 1
		}
	}
	return 0
}

func serve(args []string, command params.Command, open Opener) (err error) {
	keepHeapSmall()
	ctx, reloads := catchSignals()
	// ROS comes first, because which sections of a file apply depends on the name that it gives the node.
	b, err := open(params.NodeName, args)
	if err != nil {
		return err
	}
	logged, err := openLogs(b, os.Stderr, command.LogLevel(b.Name()), args)
	defer func() { err = errors.Join(err, logged.Close()) }()
	if err != nil {
		return err
	}
	n, err := build(logged, args)
	if err != nil {
		return err
	}
	release, err := claim(n.room())
	if err != nil {
		return err
	}
	defer release()
	go func() {
		for range reloads {
			n.Reload()
		}
	}()
	err = n.Run(ctx)
	if err == nil {
		logged.log.Info("stopped, because " + context.Cause(ctx).Error())
	}
	return err
}

func build(b *logs, args []string) (*Node, error) {
	settings, warnings, settingsErr := params.FromArgs(args, b.Name())
	for _, warning := range warnings {
		b.log.Warn(warning)
	}
	norm, normErr := curtain.Load(settings.Source)
	if err := errors.Join(settingsErr, normErr); err != nil {
		return nil, err
	}
	if err := paramsrv.Serve(b, settings.InForce(norm)); err != nil {
		return nil, err
	}
	return New(b, settings, norm, b.log)
}
