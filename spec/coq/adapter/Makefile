# `make` builds build/adapter: the extracted definitions behind the adapter protocol. It needs ocamlfind and yojson.
OWN := order.ml trees.ml operators.ml programs.ml main.ml
COQC := $(if $(shell command -v coqc),coqc,rocq compile)
OCAMLOPT := ocamlfind ocamlopt -package yojson
# Every warning is an error, but those on fragile matches, overloaded constructors and missing interfaces.
WARNINGS := -w +a-4-40-41-42-70 -warn-error +a -strict-sequence

build/adapter: Extract.v $(OWN) $(wildcard ../Common/*.v ../Sec/*.v ../Ref/*.v)
	$(MAKE) -C .. Common/Intervals.vo Common/Flat.vo Sec/Language.vo Ref/Evaluation.vo
	mkdir -p build
	cp Extract.v $(OWN) build
	cd build && $(COQC) -q -Q ../../Common Agt.Common -Q ../../Sec Agt.Sec -Q ../../Ref Agt.Ref -Q ../../Proofs Agt.Proofs Extract.v
	cd build && $(OCAMLOPT) -w -a -c proved.mli proved.ml
	cd build && $(OCAMLOPT) $(WARNINGS) -linkpkg proved.cmx $(OWN) -o adapter
