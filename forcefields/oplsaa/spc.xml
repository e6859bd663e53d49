<ForceField>
 <Info>
  <Source>Written by tools/build_oplsaa.py from the published values, as tabulated in GROMACS 2022.5 (oplsaa.ff).</Source>
  <Reference>Berendsen, Postma, van Gunsteren &amp; Hermans (1981). In Intermolecular Forces, 331.</Reference>
 </Info>
 <AtomTypes>
  <Type name="opls-spc-O-116" class="opls-spc-O" element="O" mass="15.9994" />
  <Type name="opls-spc-H1-117" class="opls-spc-H" element="H" mass="1.008" />
  <Type name="opls-spc-H2-117" class="opls-spc-H" element="H" mass="1.008" />
 </AtomTypes>
 <NonbondedForce coulomb14scale="0.5" lj14scale="0.5">
  <UseAttributeFromResidue name="charge" />
  <Atom type="opls-spc-O-116" sigma="0.316557" epsilon="0.650194" />
  <Atom type="opls-spc-H1-117" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-spc-H2-117" sigma="0.0" epsilon="0.0" />
 </NonbondedForce>
 <Residues>
  <Residue name="HOH">
   <Atom name="O" type="opls-spc-O-116" charge="-0.82" />
   <Atom name="H1" type="opls-spc-H1-117" charge="0.41" />
   <Atom name="H2" type="opls-spc-H2-117" charge="0.41" />
   <Bond atomName1="O" atomName2="H1" />
   <Bond atomName1="O" atomName2="H2" />
  </Residue>
 </Residues>
 <HarmonicBondForce>
  <Bond class1="opls-spc-O" class2="opls-spc-H" length="0.1" k="345000.0" />
 </HarmonicBondForce>
 <HarmonicAngleForce>
  <Angle class1="opls-spc-H" class2="opls-spc-O" class3="opls-spc-H" angle="1.9106450803124022" k="383.0" />
 </HarmonicAngleForce>
</ForceField>
