# For conda. pyproject.toml is the source of this list, and a test keeps the two alike.
name: calcs
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - pip:
      - anywidget>=0.11,<0.12
      - ezdxf>=1.4.5,<2
      - filelock>=4.7,<5
      - forallpeople>=3.0,<3.1
      - handcalcs>=1.11,<1.12
      - ipykernel>=7.4,<8
      - ipywidgets>=8.1.9,<9
      - jupyter-client>=8.10,<9
      - jupyterlab>=4.7,<5
      - matplotlib>=3.11,<4
      - numpy>=2.4,<3
      - openpyxl>=3.1.5,<4
      - pandas>=3.1,<4
      - pillow>=12
      - pydantic>=2.14,<3
      - pypandoc-binary>=1.17,<1.18
      - shapely>=2.1.2,<3
      - tomlkit>=0.15,<0.16
      - typst>=0.15.2,<0.16
      - -e .
