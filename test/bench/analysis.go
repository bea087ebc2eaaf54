package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// analysis times sleec check on the published case studies: those of SLEEC-TK under CORPUS_DIR, and those of
// LEGOS-SLEEC if LEGOS_DIR names a checkout. The row has the slowest.
func analysis(scratch string) ([]row, error) {
	const work, runs = "All analyses of a case study", 5
	var studies []string
	for variable, pattern := range map[string]string{"CORPUS_DIR": "sleec-tk/CaseStudies", "LEGOS_DIR": "*"} {
		if dir := os.Getenv(variable); dir != "" {
			found, _ := filepath.Glob(filepath.Join(dir, pattern, "*.sleec")) // The pattern is well formed.
			studies = append(studies, found...)
		}
	}
	if len(studies) == 0 {
		return []row{{work: work, ours: "not run: set CORPUS_DIR or LEGOS_DIR"}}, nil
	}
	program := filepath.Join(scratch, "sleec-check")
	if _, err := output(exec.Command("go", "build", "-o", program, "./cmd/sleec")); err != nil {
		return nil, err
	}
	slowest := 0.0
	for _, study := range studies {
		var times []float64
		for range runs {
			check := exec.Command(program, "check", study)
			err := check.Run()
			if err != nil && check.ProcessState.ExitCode() != 1 { // One study does not load.
				return nil, fmt.Errorf("%s: %w", study, err)
			}
			times = append(times, (check.ProcessState.UserTime() + check.ProcessState.SystemTime()).Seconds())
		}
		slowest = max(slowest, median(times))
	}
	return []row{{
		work: work, ours: fmt.Sprintf("%.2f s of processor time, the slowest of %d", slowest, len(studies)),
		goal: "≤ 1 s", met: slowest <= 1,
	}}, nil
}
