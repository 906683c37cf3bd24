"""What one run says: as it goes, and in its last words."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProcessingFeedback

from ...core.system import SurveySystem
from ...core.system.verdict import DatumChange, Verdict, Wording
from ..transform.transformer import Transformer


class RunLog:
    """It says each text once, and an empty one never."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self.notes: list[str] = []
        self.warnings: list[str] = []  # those of the notes that were warnings
        self.remarks: list[str] = []  # those that the user must see, even without the log
        self.at_end: list[Callable[[], None]] = []  # what can only be said after the last row
        self.next_step = ""  # if the run has a more urgent one than the system
        self._transformers: list[Transformer] = []
        self._verdicts: list[Verdict] = []

    def is_canceled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def info(self, text: str) -> None:
        self._say(text, self._feedback.pushInfo)

    def remark(self, text: str) -> None:
        """No warning, but worth repeating at the end."""
        self.remarks.append(text)
        self.info(text)

    def warn(self, text: str, is_urgent: bool = False) -> None:
        """An urgent one comes straight after the verdict, so that it is never cut off."""
        if text and text not in self.notes:
            self.remarks.insert(0 if is_urgent else len(self.remarks), text)
        self.warn_of_row(text)

    def warn_of_row(self, text: str) -> None:
        """It goes into the log, but not into the last words: those give only the count of such rows."""
        if text and text not in self.notes:
            self.warnings.append(text)
        self._say(text, self._feedback.pushWarning)

    def tell(self, text: str, is_warning: bool) -> None:
        if is_warning:
            self.warn(text)
        else:
            self.info(text)

    def heed(self, text: str, is_warning: bool) -> None:
        """Says how a column or its values are read. Each row may bring the same text."""
        if text not in self.notes:
            (self.warn if is_warning else self.remark)(text)

    @property
    def doubts(self) -> list[str]:
        """The warnings that are not about single rows."""
        return [text for text in self.remarks if text in self.warnings]

    @property
    def datum_warnings(self) -> list[str]:
        return [text for transformer in self._transformers for text in transformer.warnings()]

    def watch(self, transformer: Transformer) -> Transformer:
        """Its operations and its doubts go into the log, and into the verdicts."""

        def report() -> None:
            for line in transformer.describe():
                self.info(line)
            for warning in transformer.warnings():
                self.warn(warning)

        self.at_end.append(report)
        self._transformers.append(transformer)
        return transformer

    def add_verdict(self, verdict: Verdict) -> None:
        """Unless there is one on that system already."""
        known = [(each.system, each.setting_left_alone) for each in self._verdicts]
        if (verdict.system, verdict.setting_left_alone) not in known:
            self._verdicts.append(verdict)

    def judge_instead(self, system: SurveySystem) -> None:
        """The verdicts are on this one, which the run has made of theirs."""
        self._verdicts = [each._replace(system=system) for each in self._verdicts]

    def verdicts(self) -> list[Verdict]:
        """With what the changes of datum have added so far."""
        change = DatumChange.worst_of(transformer.change for transformer in self._transformers)
        return [each._replace(datum_change=change) for each in self._verdicts]

    def wordings(self) -> list[Wording]:
        plain = [verdict.in_words() for verdict in self.verdicts()]
        return [each.with_next_step(self.next_step) for each in plain] if self.next_step else plain

    def finish(self) -> None:
        """Logs what had to wait for the last row."""
        while self.at_end:
            self.at_end.pop(0)()

    def last_words(self) -> list[str]:
        """The verdicts, and then every doubt."""
        self.finish()
        wordings = self.wordings()
        details = [text for wording in wordings for text in wording.details]
        return list(dict.fromkeys((*map(str, wordings), *self.remarks, *details)))

    def close(self) -> None:
        """Ends the log with the verdicts."""
        self.finish()
        for verdict, wording in zip(self.verdicts(), self.wordings()):
            for text in wording.details:
                self.info(text)
            self.tell(str(wording), verdict.is_warning)

    def _say(self, text: str, push: Callable[[str], None]) -> None:
        if text and text not in self.notes:
            self.notes.append(text)
            push(text)
