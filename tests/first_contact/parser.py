"""Text notation for `ref`, read by precedence climbing into tree notation."""

import re
from typing import Any

from bugs import BUG

Tree = Any

COMMENT = r"#[\s\S]*" if BUG == "comment-to-end" else r"#[^\n]*"
QUOTED = r'"[^"]*"' if BUG == "escape-kept" else r'"(?:\\["\\]|[^"])*"'
WORD = (r"if|in|" if BUG == "keyword-prefix" else "") + r"\w[\w']*"
TOKEN = re.compile(rf"\s+|{COMMENT}|({QUOTED}|==>|=>|->|-\[|::|:=|&&|\|\||λ(?!\w)|{WORD}|\S)")
SYNONYMS = {"λ": "fun", "→": "->", "∧": "&&", "∨": "||", "⇒": "=>", "⊥": "\0bot", "⊤": "\0top"}

# Each sign has its form, its level, and the level of its right operand.
INFIX = {
    ";": (";", 1, 1),
    ":=": (":=", 4, 4) if BUG == "assign-left" else (":=", 2, 2),
    "::": ("::", 3, 0),
    "==>": ("implies", 5, 6 if BUG == "implies-left" else 5),
    "||": ("or", 6, 7),
    "&&": ("and", 6, 7) if BUG == "and-or-equal" else ("and", 7, 8),
}
APPLICATION = 8
ENDS = {")", "]", "then", "else", "in", ""}


class Parser:
    def __init__(self, text: str, labels: list[str], bottom: str, top: str) -> None:
        found = [token for token in TOKEN.findall(text) if token]
        self.tokens = [SYNONYMS.get(token, token) for token in reversed(found)]
        self.bottom = bottom
        self.ends = {"\0bot": bottom, "\0top": top}
        self.ends |= {
            word: end for word, end in [("bot", bottom), ("top", top)] if word not in labels
        }

    def peek(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def eat(self, token: str) -> bool:
        return self.peek() == token and bool(self.tokens.pop())

    def expect(self, *tokens: str) -> None:
        for token in tokens:
            if not self.eat(token):
                raise ValueError(f"expected {token}, found {self.peek()}")

    def name(self) -> str:
        token = self.tokens.pop()
        return re.sub(r'\\(["\\])', r"\1", token[1:-1]) if token[0] == '"' else token

    def label(self) -> str:
        return self.ends[self.tokens.pop()] if self.peek() in self.ends else self.name()

    def label_or(self, omitted: str) -> str:
        return self.label() if self.eat("@") else omitted

    def bracketed(self, opening: str, omitted: str) -> str:
        if not self.eat(opening):
            return omitted
        label = self.label()
        self.expect("]")
        return label

    def simple_type(self) -> Tree:
        head = self.tokens.pop()
        if head == "(":
            inner = self.type()
            self.expect(")")
            return inner
        if head == "Ref":
            return [
                head,
                self.label_or(self.bottom if BUG == "omitted-type-label" else "?"),
                self.simple_type(),
            ]
        return [head, self.label_or("?")]

    def type(self) -> Tree:
        domain = self.simple_type()
        if self.peek() not in ("->", "-["):
            return domain
        pc = self.bracketed("-[", "?")
        self.expect("->")
        return ["->", domain, pc, self.label_or("?"), self.type()]

    def prefix(self) -> Tree:
        if self.eat("("):
            inner = self.term(0)
            self.expect(")")
            return inner
        if self.eat("!"):
            return ["!", self.term(APPLICATION) if BUG == "bang-loose" else self.prefix()]
        if self.eat("ref"):
            self.expect("[")
            contents = self.type()
            self.expect("]")
            return ["ref", contents, self.prefix()]
        if self.eat("fun"):
            label = self.label_or(self.bottom)
            pc = self.bracketed("[", self.bottom if BUG == "omitted-pc-bottom" else "?")
            self.expect("(")
            name = self.name()
            self.expect(":")
            domain = self.type()
            self.expect(")", "=>")
            return ["fun", label, pc, name, domain, self.term(0)]
        if self.eat("if"):
            guard = self.term(0)
            self.expect("then")
            first = self.term(0)
            self.expect("else")
            return ["if", guard, first, self.term(0 if BUG == "else-over-semicolon" else 2)]
        if self.eat("let"):
            name = self.name()
            annotation = self.type() if self.eat(":") else None
            self.expect("=")
            value = self.term(0)
            self.expect("in")
            return ["let", name, annotation, value, self.term(0)]
        if self.peek() in ("true", "false", "unit"):
            return [self.tokens.pop(), self.label_or(self.bottom)]
        return ["var", self.name()]

    def term(self, least: int) -> Tree:
        left = self.prefix()
        while self.peek() not in ENDS:
            if self.peek() not in INFIX:
                left = ["app", left, self.prefix()]
                continue
            form, level, right = INFIX[self.peek()]
            if level < least:
                break
            self.tokens.pop()
            left = [form, left, self.type() if form == "::" else self.term(right)]
        return left
