function e(n,r,t=`${r}s`){return`${String(n).replace(/\B(?=(\d{3})+$)/g,",")} ${n===1?r:t}`}function i(n,r){return n===r?0:n<r?-1:1}export{e as a,i as b};
