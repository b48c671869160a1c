export const CITATION =
  'M. B. Jarjis and H. Th. Chilmerane, Investigation a conjugacy coefficient for conjugate gradient method to solving unconstrained optimization problems (2025), doi:10.33899/csmj.2025.154547.1153.';
