<ForceField>
 <Info>
  <Source>Written by tools/build_oplsaa.py from the published values, as tabulated in GROMACS 2022.5 (oplsaa.ff).</Source>
  <Reference>Jorgensen, Chandrasekhar, Madura, Impey &amp; Klein (1983). J. Chem. Phys. 79, 926.</Reference>
 </Info>
 <AtomTypes>
  <Type name="opls-tip3p-O-111" class="opls-tip3p-O" element="O" mass="15.9994" />
  <Type name="opls-tip3p-H1-112" class="opls-tip3p-H" element="H" mass="1.008" />
  <Type name="opls-tip3p-H2-112" class="opls-tip3p-H" element="H" mass="1.008" />
 </AtomTypes>
 <NonbondedForce coulomb14scale="0.5" lj14scale="0.5">
  <UseAttributeFromResidue name="charge" />
  <Atom type="opls-tip3p-O-111" sigma="0.315061" epsilon="0.636386" />
  <Atom type="opls-tip3p-H1-112" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-tip3p-H2-112" sigma="0.0" epsilon="0.0" />
 </NonbondedForce>
 <Residues>
  <Residue name="HOH">
   <Atom name="O" type="opls-tip3p-O-111" charge="-0.834" />
   <Atom name="H1" type="opls-tip3p-H1-112" charge="0.417" />
   <Atom name="H2" type="opls-tip3p-H2-112" charge="0.417" />
   <Bond atomName1="O" atomName2="H1" />
   <Bond atomName1="O" atomName2="H2" />
  </Residue>
 </Residues>
 <HarmonicBondForce>
  <Bond class1="opls-tip3p-O" class2="opls-tip3p-H" length="0.09572" k="502416.0" />
 </HarmonicBondForce>
 <HarmonicAngleForce>
  <Angle class1="opls-tip3p-H" class2="opls-tip3p-O" class3="opls-tip3p-H" angle="1.8242170170196224" k="628.02" />
 </HarmonicAngleForce>
</ForceField>
