site_name: openmm-helix
site_description: Helix-coil thermodynamics and kinetics of peptides, with error bars, on OpenMM
use_directory_urls: false  # so that the pages also open from disk

theme:
  name: material
  font: false  # nothing is loaded from the network
  features: [content.code.copy, navigation.indexes, navigation.sections, toc.follow]
extra:
  generator: false
extra_css: [site.css]

# index.md is the README, and the pages under api/ are made from the docstrings.
hooks: [tools/docs_site.py]
watch: [README.md, openmm_helix]

nav:
  - Home: index.md
  - Which model: models.md
  - Commands:
      - predict.md
      - melt.md
      - fold.md
      - milestone.md
      - milestone-directional.md
      - analyze.md
      - exchange-runs.md
      - convergence.md
      - clusters.md
  - Input and output:
      - sequences.md
      - structures.md
      - observables.md
      - measurements.md
      - reports.md
      - run-folder.md
  - Models:
      - helix-coil.md
      - torsion.md
      - torsion-fitted.md
      - calpha.md
      - four-bead.md
      - explicit.md
      - solute-tempering.md
  - Python:
      - openmm.md
      - notebooks.md
      - analysis.md
  - API reference:
      - api.md
      - openmm_helix: api/openmm_helix.md
      - openmm_helix.forces: api/openmm_helix.forces.md
      - openmm_helix.analysis: api/openmm_helix.analysis.md
  - Validation:
      - validation/index.md
      - validation/irback-2003.md
      - validation/klimov-1998.md
      - validation/smith-hall-2001.md
      - validation/zhou-2004.md
      - validation/jas-2012.md
      - validation/experiment.md
      - validation/engines.md
      - validation/error-bars.md
  - Performance:
      - performance.md
      - performance-water.md
  - architecture.md

# Under --strict, each of these fails the build.
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - sane_lists  # a list may be numbered from 0
  - toc:
      permalink: true
      # The anchors of a repository browser, which keep Greek letters.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            extensions: [tools/docs_site.py]
            docstring_style: null
            heading_level: 2
            inherited_members: true
            members_order: source
            separate_signature: true
            line_length: 80
            show_attribute_values: false
            show_bases: false
            show_if_no_docstring: true
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
            show_symbol_type_heading: true
