package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/model/sheet"
	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
)

var importSettings = slices.Concat(setting.Courses, setting.Wishes, setting.Students, ruleSettings, setting.Scenario)

// ruleSettings are about the rules beyond the paper.
var ruleSettings = []setting.Setting{
	{
		Flag: "rules", Kind: setting.Word, Help: "columns of times, sections, supervisors, weights and teams",
		Choices: []setting.Choice{{Word: "read"}, {Word: "ignore"}},
		Get:     func(o *sheet.Options) string { return o.Rules },
		Set:     func(o *sheet.Options, value string) error { o.Rules = strings.ToLower(value); return nil },
	},
	{
		Flag: "weight", Value: "COLUMN", Help: "the column of each student's weight, or none",
		Get: func(o *sheet.Options) string { return o.Weight },
		Set: func(o *sheet.Options, value string) error { o.Weight = value; return nil },
	},
	{
		Flag: "team", Value: "COLUMN", Help: "the column that names the teams that stay together, or none",
		Get: func(o *sheet.Options) string { return o.Team },
		Set: func(o *sheet.Options, value string) error { o.Team = value; return nil },
	},
	{
		Flag: "supervisor-limit", Value: "N", Help: "the most students for each supervisor, unless the course sheet says",
		Get: func(*sheet.Options) string { return "" },
		Set: setSupervisorLimit,
	},
}

func setSupervisorLimit(o *sheet.Options, value string) error {
	n, err := strconv.Atoi(value)
	if err != nil || n < 1 || n > model.MaxPlaces {
		return fmt.Errorf("give a whole number from 1 to %d", model.MaxPlaces)
	}
	o.SupervisorLimit = n
	return nil
}

// settingFlag is a row of the preview, as a flag.
type settingFlag struct {
	setting setting.Setting
	options *sheet.Options
}

func (f settingFlag) String() string         { return f.setting.Get(f.options) }
func (f settingFlag) Set(value string) error { return f.setting.Set(f.options, value) }

func (f settingFlag) Type() string {
	if f.setting.Kind == setting.Word {
		return "WORD"
	}
	return f.setting.Value
}

func addImportFlags(cmd *cobra.Command, o *sheet.Options) {
	for _, s := range importSettings {
		help := s.Help
		if s.Kind == setting.Word {
			help += ": " + text.Join(s.Words(), "or")
		}
		cmd.Flags().Var(settingFlag{s, o}, s.Flag, help)
		if s.Kind != setting.File {
			completeFlag(cmd, s.Flag, s.Words()...)
		}
	}
}

// flagUsage spells out how to give the setting that a note points to.
func flagUsage(flag string) string {
	s := importSettings[slices.IndexFunc(importSettings, func(s setting.Setting) bool { return s.Flag == flag })]
	switch {
	case flag == "rules":
		return "--rules ignore leaves the columns of rules unread"
	case s.Kind == setting.Word:
		return "--" + flag + " " + text.Join(s.Words(), "or --"+flag)
	case flag == "capacity":
		return "--units SHEET or --capacity N"
	case flag == "unit-capacity":
		return "--unit-capacity COLUMN, or --capacity N"
	}
	return "--" + flag + " " + s.Value
}

func withFlags(faults sheet.Faults) error {
	lines := make([]string, len(faults))
	for i, fault := range faults {
		if lines[i] = fault.String(); fault.Option != "" {
			lines[i] += " (" + flagUsage(fault.Option) + ")"
		}
	}
	return errors.New(strings.Join(lines, "\n"))
}
