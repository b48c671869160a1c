export const ANDREI =
  'N. Andrei, An unconstrained optimization test functions collection, Advanced Modeling and Optimization 10 (2008), 147–161, as its public ports give it';

export const AHMED_SHAREEF =
  'Named in H. S. Ahmed and S. G. Shareef, Wasit Journal of Computer and Mathematics Science (2025), doi:10.31185/wjcms.358';

export const TM =
  'Named in A. Talat, I. M. Sulaiman, M. Mamat and M. Rivaie, Journal of Mathematical and Computational Science 10 (2020), 2126–2138';
