# conda env create -f envs/environment.yaml && conda activate sbors && snakemake --cores 8
name: sbors
channels: [conda-forge, nodefaults]
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.lock
      - -e ..
