package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"allot/model/sheet"
	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
)

var importSettings = slices.Concat(setting.Courses, setting.EachCourse, setting.Wishes, setting.Students, setting.Rules, setting.Scenario)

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
	case flag == "short-lists":
		return "--short-lists next-rank prevents that"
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

// ask gives the faults, and each reading that would settle them as a whole command.
func (o *importOptions) ask(path string, faults sheet.Faults, proposals []sheet.Proposal) error {
	message := withFlags(faults).Error()
	for _, p := range proposals {
		message += fmt.Sprintf("\n\n%s.\nThat gives %s.\n  %s", text.Capital(p.Text), p.Sample, o.command(path, p.Options))
	}
	return errors.New(message)
}

func (o *importOptions) command(path string, options sheet.Options) string {
	if strings.HasPrefix(path, "-") {
		path = "./" + path
	}
	words := []string{"allot", "import", shellWord(path)}
	for _, s := range importSettings {
		for _, value := range s.Values(&options) {
			words = append(words, "--"+s.Flag, shellWord(value))
		}
	}
	words = append(words, "-o", shellWord(o.out))
	if o.force {
		words = append(words, "--force")
	}
	return strings.Join(words, " ")
}
