package main

import (
	"fmt"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
)

// results holds the figures of Go benchmarks, by the name of the sub-benchmark and then the unit.
type results map[string]map[string][]float64

// benchmark runs a package's benchmark several times, so that the things compared take turns.
func benchmark(pkg, name, benchtime string, runs int) (results, error) {
	all := results{}
	for range runs {
		out, err := output(exec.Command("go", "test", "-run=^$", "-bench=^"+name+"$", "-benchtime="+benchtime, pkg))
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(out) {
			if rest, ok := strings.CutPrefix(line, name+"/"); ok {
				all.add(strings.Fields(rest))
			}
		}
	}
	if len(all) == 0 {
		return nil, fmt.Errorf("%s did not run in %s", name, pkg)
	}
	return all, nil
}

// add reads "name-cores iterations value unit value unit ...".
func (r results) add(fields []string) {
	name := strings.TrimSuffix(fields[0], "-"+strconv.Itoa(runtime.GOMAXPROCS(0)))
	if r[name] == nil {
		r[name] = map[string][]float64{}
	}
	for i := 2; i+1 < len(fields); i += 2 {
		value, _ := strconv.ParseFloat(fields[i], 64) // The testing package wrote it.
		r[name][fields[i+1]] = append(r[name][fields[i+1]], value)
	}
}

func (r results) median(name, unit string) float64 { return median(r[name][unit]) }

// ratio divides each run's time by that of the same run's other benchmark, so that the machine's drift cancels.
func (r results) ratio(name, other string) float64 {
	var ratios []float64
	for run, time := range r[name]["ns/op"] {
		ratios = append(ratios, time/r[other]["ns/op"][run])
	}
	return median(ratios)
}

func replay(string) ([]row, error) {
	r, err := benchmark("./test/replay", "BenchmarkReplay", "5x", 1)
	if err != nil {
		return nil, err
	}
	var rows []row
	for _, c := range []struct {
		name, storage string
		goal          float64
	}{{"mcap", "MCAP", 12}, {"mcap_--compression_storage", "MCAP with zstd", 12}, {"sqlite3", "SQLite", 6}} {
		ours, theirs := r.median(c.name, "messages/s"), r.median(c.name, "rosbags-messages/s")
		ratio := r.median(c.name, "times-rosbags")
		rows = append(rows, row{
			"Replay, " + c.storage, fmt.Sprintf("%.0fk messages/s", ours/1e3), fmt.Sprintf("rosbags %.0fk", theirs/1e3),
			fmt.Sprintf("%.1f× as fast", ratio), fmt.Sprintf("%g×", c.goal), ratio >= c.goal,
		})
	}
	return rows, nil
}

func rules(string) ([]row, error) {
	r, err := benchmark("./pkg/sleec", "BenchmarkEvent", "100ms", 41)
	if err != nil {
		return nil, err
	}
	growth := r.ratio("machine600", "machine60")
	allocations := max(r.median("machine60", "allocs/op"), r.median("machine600", "allocs/op"))
	took := func(name string) string { return fmt.Sprintf("%.1f µs", r.median(name, "ns/op")/1e3) }
	return []row{{
		"One event, 60 rules", fmt.Sprintf("%s, %g allocations", took("machine60"), allocations),
		"plain interpreter " + took("plain60"), fmt.Sprintf("%.1f× as fast", r.ratio("plain60", "machine60")),
		"no allocation", allocations == 0,
	}, {
		"One event, 600 rules", took("machine600"), "60 rules",
		fmt.Sprintf("%.1f× the time", growth), "≤ 12×", growth <= 12,
	}}, nil
}
